package org.caucus.wallet.abstractaccount;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.abstractaccount.MsgRegisterAccount;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.network.AccountNumbers;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;
import org.caucus.wallet.words.Phrases;

/** Registers abstract accounts on one network, and keeps them among the user's signers. */
public record AbstractAccounts(
        Network network, Node node, Keyring keyring, Transactions transactions, Supplier<Labels> labels) {

    /** What is remembered of a registration until it is confirmed. */
    private record Keepsake(String name, Address abstractAccount) {}

    /**
     * A code that may become an account.
     *
     * @param builtin what it is, if Caucus knows
     */
    public record Code(Uint64 id, Optional<BuiltinProxy> builtin) {

        public String words() {
            return id
                    + builtin.map(kind -> " (the " + Phrases.lower(kind) + " proxy)")
                            .orElse("");
        }
    }

    private static final Pattern HEX_KEY = Pattern.compile("0[23]\\p{XDigit}{64}");
    private static final Pattern BASE64_KEY = Pattern.compile("A[A-Za-z0-9+/]{43}");

    public static boolean isKeepsake(JsonNode keepsake) {
        return keepsake.has("abstract_account");
    }

    /** For an account that its user has not named. */
    public String freeName() {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> "abstract-" + number)
                .filter(keyring::isFree)
                .findFirst()
                .orElseThrow();
    }

    public List<Code> supported() {
        return AbstractModule.require(node, network).proxies().stream()
                .map(this::identify)
                .toList();
    }

    public Uint64 codeOf(BuiltinProxy kind) {
        return supported().stream()
                .filter(code -> code.builtin().equals(Optional.of(kind)))
                .map(Code::id)
                .findFirst()
                .orElseThrow(() -> new Refusal("The " + Phrases.lower(kind) + " proxy is not among the codes that "
                        + network.name() + " supports. Use one that is, with its own message."));
    }

    public Blueprint withKey(PublicKey key) {
        return blueprint(BuiltinProxy.KEY, new BuiltinProxy.KeyTerms(key.bytes()), BuiltinProxy.KeyTerms::proxy);
    }

    public Blueprint withKeys(List<PublicKey> keys, int threshold) {
        return blueprint(
                BuiltinProxy.THRESHOLD,
                BuiltinProxy.ThresholdTerms.of(keys, threshold),
                BuiltinProxy.ThresholdTerms::proxy);
    }

    /** Reads a public key in base64 or hexadecimal, one of the user's keys, or an address whose key the chain has seen. */
    public PublicKey publicKey(String typed) {
        String text = typed.strip();
        if (HEX_KEY.matcher(text).matches() || BASE64_KEY.matcher(text).matches()) {
            PublicKey key = new PublicKey(text.startsWith("A") ? Bytes.fromBase64(text) : Bytes.fromHex(text));
            if (!key.isOnCurve()) {
                throw new BadValueException("This public key is mistyped. Copy it again.");
            }
            return key;
        }
        Address address = addressOfKey(text);
        return keyring.identities(network).stream()
                .filter(identity -> identity.address().equals(address))
                .flatMap(identity -> identity.publicKey().stream())
                .findFirst()
                .or(() -> node.account(address)
                        .flatMap(AccountNumbers::key)
                        .filter(key -> network.addressOf(key).equals(address)))
                .orElseThrow(() -> new BadValueException("The chain has no public key for "
                        + labels.get().full(address) + ". Ask its owner for the public key itself."))
                .in(KeyStyle.COSMOS);
    }

    /** The same for several. An error names its place among them. */
    public List<PublicKey> publicKeys(List<String> typed) {
        return IntStream.range(0, typed.size())
                .mapToObj(index -> Refusal.about("Key " + (index + 1), () -> publicKey(typed.get(index))))
                .toList();
    }

    /**
     * Where the creator's account of that code will be.
     *
     * @param salt if it is empty, the first of 1, 2, 3 and so on that the creator has not used with the code
     */
    public Site site(Address creator, Uint64 codeId, String salt) {
        List<Code> supported = supported();
        if (supported.stream().noneMatch(code -> code.id().equals(codeId))) {
            throw new Refusal("Code " + codeId + " is not a supported proxy. "
                    + (supported.isEmpty()
                            ? "There is none."
                            : "There are: "
                                    + Phrases.list(
                                            supported.stream().map(Code::words).toList()) + "."));
        }
        ByteString checksum = node.checksum(codeId);
        if (salt.isEmpty()) {
            return Stream.iterate(1, number -> number + 1)
                    .map(number -> Site.of(checksum, creator, number.toString()))
                    .filter(site -> !isTaken(site))
                    .findFirst()
                    .orElseThrow();
        }
        Site site = Site.of(checksum, creator, salt);
        if (isTaken(site)) {
            throw new Refusal("This creator has used that salt with this code before, for " + site.address()
                    + ". Choose another salt.");
        }
        return site;
    }

    /** The account is kept under the name once the transaction is confirmed, however late that is. */
    public PreparedTx<Identity> register(String name, Blueprint blueprint, String salt, Coins funds, Identity creator) {
        keyring.checkName(name);
        Site site = site(creator.address(), blueprint.codeId(), salt);
        MsgRegisterAccount message = MsgRegisterAccount.newBuilder()
                .setSender(creator.address().toString())
                .setCodeId(blueprint.codeId().bits())
                .setMsg(blueprint.message())
                .addAllFunds(funds.toProto())
                .setSalt(Bytes.utf8(site.salt()))
                .build();
        return transactions.prepare(new Intent<>(
                "Register the abstract account " + name,
                creator,
                List.of(CosmosMsg.of(message)),
                notesOn(blueprint, funds),
                new Labels(Map.of(site.address(), name)),
                Optional.of(Json.tree(new Keepsake(name, site.address()))),
                result -> keptAt(site.address()).orElseGet(() -> keep(name, site.address()))));
    }

    /** Keeps an account that exists. One that is kept already has its keys read anew. */
    public Identity add(String name, Address address) {
        if (keptAt(address).filter(known -> known.name().equalsIgnoreCase(name)).isEmpty()) {
            keyring.checkName(name);
        }
        return keep(name, address);
    }

    /** Keeps the account of a registration that has been confirmed. */
    public void keepRegistered(JsonNode keepsake) {
        Keepsake registered = Json.LENIENT.read(keepsake, Keepsake.class);
        if (keptAt(registered.abstractAccount()).isEmpty()) {
            keep(registered.name(), registered.abstractAccount());
        }
    }

    private Identity keep(String name, Address address) {
        Proxy proxy = AbstractModule.proxyAt(node, address)
                .orElseThrow(() -> new Refusal(address + " is not an abstract account on " + network.name() + "."));
        keyring.keepAbstract(name, network, address, proxy);
        return keptAt(address).orElseThrow();
    }

    private Optional<Identity> keptAt(Address address) {
        return keyring.identities(network).stream()
                .filter(identity ->
                        identity.mandate().isPresent() && identity.address().equals(address))
                .findFirst();
    }

    private <T> Blueprint blueprint(BuiltinProxy kind, T terms, Function<T, Proxy> checked) {
        List<PublicKey> keys = checked.apply(terms).keys();
        return new Blueprint(codeOf(kind), Json.write(terms), keys);
    }

    private List<Note> notesOn(Blueprint blueprint, Coins funds) {
        List<Note> notes = new ArrayList<>();
        List<PublicKey> own = keyring.identities(network).stream()
                .flatMap(identity -> identity.publicKey().stream())
                .map(key -> key.in(KeyStyle.COSMOS))
                .toList();
        if (!own.containsAll(blueprint.keys())) {
            notes.add(
                    Note.info(
                            "A public key has no checksum, and cannot be changed later. Have each holder confirm that their address is listed."));
        }
        if (funds.amountOf(network.feeToken().denom()).signum() == 0) {
            notes.add(Note.info(
                    "It pays its own fees, so it needs " + network.feeToken().symbol() + " before it can sign."));
        }
        return notes;
    }

    private Address addressOfKey(String text) {
        try {
            return labels.get().resolve(network, text);
        } catch (BadValueException e) {
            throw text.startsWith(network.prefix() + "1") || network.isHex(text)
                    ? e
                    : new BadValueException(
                            "This is not a public key, the name of a key, or an address of this chain.");
        }
    }

    private Code identify(Uint64 codeId) {
        try {
            return new Code(codeId, BuiltinProxy.withChecksum(Bytes.hex(node.checksum(codeId))));
        } catch (Refusal notStoredYet) {
            return new Code(codeId, Optional.empty());
        }
    }

    private boolean isTaken(Site site) {
        try {
            node.contractInfo(site.address());
            return true;
        } catch (Refusal noContract) {
            return false;
        }
    }
}
