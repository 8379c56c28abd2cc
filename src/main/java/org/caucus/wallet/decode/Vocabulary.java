package org.caucus.wallet.decode;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.caucus.wallet.words.SettingsWords;

/** How one network's addresses and amounts are said. */
public record Vocabulary(Network network, Lookup lookup, Labels labels) {

    /** What a cw20 token's address follows where it stands for a denomination. */
    private static final String CW20 = "cw20:";

    /** One word, or an IBC token's name. A file could pass off anything longer as the rest of the sentence. */
    private static final Pattern PLAIN_SYMBOL = Pattern.compile("[\\w./-]{1,32}( via channel-\\d+(/channel-\\d+)*)?");

    public static String denomOf(Address cw20) {
        return CW20 + cw20;
    }

    /** The cw20 token that a denomination stands for, if it does. */
    public Optional<Address> cw20Of(String denom) {
        return denom.startsWith(CW20) ? parse(denom.substring(CW20.length())) : Optional.empty();
    }

    public Vocabulary with(Labels more) {
        Map<Address, String> names = new HashMap<>(more.names());
        names.putAll(labels.names());
        return new Vocabulary(network, lookup, new Labels(names));
    }

    public List<Fact> settings(Settings settings) {
        return SettingsWords.of(settings, this::deposit);
    }

    public List<Fact> settings(Constitution constitution) {
        return constitution.describe(this::address, this::deposit);
    }

    public String deposit(Deposit deposit) {
        if (deposit.denom() instanceof Deposit.Denom.Native coin) {
            return coin(new Coin(coin.denom(), deposit.amount()));
        }
        return tokens(((Deposit.Denom.Cw20) deposit.denom()).address(), deposit.amount());
    }

    /** A deposit as a coin, a cw20 token's under {@link #denomOf}. */
    public Coin coinOf(Deposit deposit) {
        String denom = deposit.denom() instanceof Deposit.Denom.Cw20 token
                ? CW20 + token.address()
                : ((Deposit.Denom.Native) deposit.denom()).denom();
        return new Coin(denom, deposit.amount());
    }

    /** An amount of a native token, or of a cw20 one under {@link #denomOf}. */
    public String amount(Coin coin) {
        return cw20Of(coin.denom())
                .map(token -> tokens(token.toString(), coin.amount()))
                .orElseGet(() -> coin(coin));
    }

    /** The same without a cw20 token's address, for where that has been said. */
    public String briefAmount(Coin coin) {
        return cw20Of(coin.denom())
                .map(contract -> SafeText.line(
                                cw20(contract).orElse(Token.unnamed("units")).format(coin.amount())) + " (cw20)")
                .orElseGet(() -> coin(coin));
    }

    /** With its hex where the chain has that, since an invoice may give only that. */
    public String address(Address address) {
        return network.hex(address)
                .map(hex -> labels.of(address)
                        .map(name -> "%s (%s, %s)".formatted(name, address, hex))
                        .orElse(address + " (" + hex + ")"))
                .orElseGet(() -> labels.full(address));
    }

    /** The chain also takes an address in capitals, so that spelling must not escape the review. */
    public Optional<Address> parse(String text) {
        try {
            return Optional.of(Address.inMessage(text).requirePrefix(network.prefix()));
        } catch (BadValueException notAnAddress) {
            return Optional.empty();
        }
    }

    String address(String text) {
        return parse(text).map(this::address).orElse("\"" + text + "\" (not an address of this chain)");
    }

    String coins(List<Coin> coins) {
        return coins.isEmpty()
                ? "nothing"
                : Phrases.list(coins.stream().map(this::coin).toList());
    }

    /** A file could make any amount look small by its number of decimals, so then the signed figure stands beside it. */
    String coin(Coin coin) {
        Token token = network.amounts().token(coin.denom());
        boolean converted = !token.equals(Token.unnamed(coin.denom()));
        if (converted && !isSayable(token)) {
            return SafeText.line(coin.toString());
        }
        return network.amounts().format(coin)
                + (converted && lookup.isHearsay() ? SafeText.line(" (" + coin + ")") : "");
    }

    /** An amount of a cw20 token. The address is always given, since a token may call itself anything. */
    String tokens(String token, BigInteger amount) {
        String units = amount + " units";
        return SafeText.line(parse(token)
                        .flatMap(this::cw20)
                        .map(named -> named.format(amount) + (lookup.isHearsay() ? " (" + units + ")" : ""))
                        .orElse(units)
                + " of the cw20 token " + token);
    }

    String validator(String operator) {
        return "the validator " + operator + called(lookup.moniker(operator));
    }

    String govProposal(Uint64 id) {
        return "the chain's governance proposal " + id + called(lookup.govTitle(id));
    }

    String checksum(Uint64 codeId) {
        return lookup.checksum(codeId).orElse("unknown, as the chain has no such code");
    }

    Optional<Token> cw20(Address contract) {
        return lookup.contract(contract).map(Lookup.Contract::token).filter(this::isSayable);
    }

    private boolean isSayable(Token token) {
        return !lookup.isHearsay() || PLAIN_SYMBOL.matcher(token.symbol()).matches();
    }

    Optional<StockContract> stockContract(Uint64 codeId) {
        return Stream.of(StockContract.values())
                .filter(contract -> network.codeOf(contract).equals(Optional.of(codeId)))
                .findFirst();
    }

    private static String called(Optional<String> name) {
        return name.filter(text -> !text.isBlank())
                .map(text -> " (\"" + Phrases.clipped(text) + "\")")
                .orElse("");
    }
}
