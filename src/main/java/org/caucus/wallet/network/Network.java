package org.caucus.wallet.network;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.HexAddress;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;

/**
 * What the wallet knows of a chain before asking it anything.
 *
 * @param endpoints its RPC addresses; none for the sandbox
 * @param gasMargin what a simulation's gas is multiplied by
 * @param codeIds by contract name
 * @param modules their names, where the chain tells them
 * @param tbaRegistry the CW83 registry in which the accounts of NFTs are looked for
 * @param ethereumKeys the style of its keys, unless that is Cosmos's
 */
public record Network(
        String name,
        String chainId,
        List<String> endpoints,
        String prefix,
        GasPrice gasPrice,
        Decimal gasMargin,
        List<Token> tokens,
        @Nullable Address factory,
        Map<String, Uint64> codeIds,
        List<String> modules,
        @OmittedIfNull @Nullable Address tbaRegistry,
        @OmittedIfNull @Nullable KeyStyle ethereumKeys) {

    public static final String SANDBOX = "sandbox";
    public static final String SANDBOX_HOST = "sandbox-host";
    public static final List<String> SANDBOXES = List.of(SANDBOX, SANDBOX_HOST);

    /** The name among the code ids of the interchain controller's version 0.1. */
    public static final String LEGACY_CONTROLLER_CODE = "ica_controller_v01";

    public static final Decimal USUAL_GAS_MARGIN = Decimal.parse("1.4");

    /** Deliberately no real chain's, so that real funds cannot be sent to a sandbox address. */
    private static final String SANDBOX_PREFIX = "caucus";

    private static final Map<String, String> SANDBOX_BY_PREFIX = Map.of(SANDBOX_PREFIX, SANDBOX, "host", SANDBOX_HOST);

    public Network {
        checkGasMargin(gasMargin);
    }

    public Network(
            String name,
            String chainId,
            List<String> endpoints,
            String prefix,
            GasPrice gasPrice,
            Decimal gasMargin,
            List<Token> tokens,
            @Nullable Address factory,
            Map<String, Uint64> codeIds,
            List<String> modules) {
        this(name, chainId, endpoints, prefix, gasPrice, gasMargin, tokens, factory, codeIds, modules, null, null);
    }

    /** A chain of which only a file tells: enough to put its messages into words, and not to reach it. */
    public static Network ofFile(String chainId, String prefix, List<Token> tokens, Map<String, Uint64> codeIds) {
        return new Network(
                chainId,
                chainId,
                List.of(),
                prefix,
                new GasPrice(Decimal.ZERO, "units"),
                USUAL_GAS_MARGIN,
                tokens,
                null,
                codeIds,
                List.of());
    }

    public static Decimal checkGasMargin(Decimal margin) {
        if (Decimal.ONE.exceeds(margin) || margin.exceeds(Decimal.parse("10"))) {
            throw new BadValueException("A gas margin is a number from 1 to 10, such as 1.4.");
        }
        return margin;
    }

    /** Whether this is an embedded chain, with its faucet and clock. */
    public boolean isSandbox() {
        return SANDBOXES.contains(name);
    }

    /** Also true of a sandbox that is served and was added as a network. */
    public boolean playMoney() {
        return sandboxName().isPresent();
    }

    /** The name of the embedded chain that has this chain's addresses. */
    public Optional<String> sandboxName() {
        return Optional.ofNullable(SANDBOX_BY_PREFIX.get(prefix));
    }

    public Amounts amounts() {
        return new Amounts(tokens);
    }

    public Token feeToken() {
        return amounts().token(gasPrice.denom());
    }

    public KeyStyle keyStyle() {
        return Objects.requireNonNullElse(ethereumKeys, KeyStyle.COSMOS);
    }

    public Address addressOf(PublicKey key) {
        return key.in(keyStyle()).address(prefix);
    }

    /** The address as Ethereum writes it, where this chain's users know it so. */
    public Optional<String> hex(Address address) {
        return keyStyle().isEthereum() && address.isOfKey()
                ? Optional.of(HexAddress.checksummed(address.bytes()))
                : Optional.empty();
    }

    /** Whether the text is meant as an address in hex, and this chain has such. */
    public boolean isHex(String typed) {
        return keyStyle().isEthereum() && HexAddress.resembles(typed);
    }

    /** Reads an address of this chain as people paste it. */
    public Address address(String typed) {
        return anyAddress(typed).requirePrefix(prefix);
    }

    /** The same, and also a key's sandbox address, which is what a Caucus with no network shows of its key. */
    public Address addressToWatch(String typed) {
        Address address = anyAddress(typed);
        if (address.prefix().equals(prefix) || !address.prefix().equals(SANDBOX_PREFIX) || !address.isOfKey()) {
            return address.requirePrefix(prefix);
        }
        if (keyStyle().isEthereum()) {
            throw new BadValueException(
                    "That is a key's Cosmos-style address, and on " + name
                            + " the key has a different one. Give its 0x address, which its own Caucus shows under Keys and with 'key show'.");
        }
        return Address.of(prefix, address.bytes());
    }

    public Optional<Uint64> codeOf(StockContract contract) {
        return Optional.ofNullable(codeIds.get(contract.role()));
    }

    public Network withCode(StockContract contract, Uint64 codeId) {

        Map<String, Uint64> codes = new TreeMap<>(codeIds);
        codes.put(contract.role(), codeId);
        return new Network(
                name,
                chainId,
                endpoints,
                prefix,
                gasPrice,
                gasMargin,
                tokens,
                factory,
                codes,
                modules,
                tbaRegistry,
                ethereumKeys);
    }

    public Network withKeys(KeyStyle style) {
        return new Network(
                name,
                chainId,
                endpoints,
                prefix,
                gasPrice,
                gasMargin,
                tokens,
                factory,
                codeIds,
                modules,
                tbaRegistry,
                style.ifEthereum());
    }

    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Chain id", chainId + (playMoney() ? " (play money)" : "")));
        if (!endpoints.isEmpty()) {
            facts.add(
                    new Fact("Nodes", endpoints.stream().map(RpcAddress::shown).collect(joining(", "))));
        }
        facts.add(new Fact("Address prefix", prefix));
        facts.add(new Fact("Keys", keyStyle().words()));
        Token fee = feeToken();
        facts.add(new Fact(
                "Fee token",
                fee.symbol() + (fee.decimals() == 0 ? "" : ", with %d decimals".formatted(fee.decimals()))));
        facts.add(new Fact("Gas price", gasPrice + ", with a margin of " + gasMargin + " on the estimate"));
        facts.add(new Fact("Known tokens", Integer.toString(tokens.size())));
        if (!modules.isEmpty()) {
            facts.add(new Fact("Modules", String.join(", ", modules)));
        }
        facts.add(new Fact("Factory", Objects.toString(factory, "None")));
        if (tbaRegistry != null) {
            facts.add(new Fact("Registry of NFT accounts", tbaRegistry.toString()));
        }
        return facts;
    }

    private Address anyAddress(String typed) {
        if (isHex(typed)) {
            return Address.of(prefix, HexAddress.parse(typed));
        }
        if (HexAddress.resembles(typed)) {
            throw new BadValueException(
                    "This is not an address here: only a network with Ethereum-style keys takes hex.");
        }
        return Address.typed(typed);
    }
}
