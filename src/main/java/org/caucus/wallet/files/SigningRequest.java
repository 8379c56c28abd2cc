package org.caucus.wallet.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.notary.PresentationOption;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.decode.Briefing;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A transaction for a key that is elsewhere: the four parts of its {@code SignDoc}, and what is needed to read them.
 *
 * @param proposals those that its messages name only by number. The signed memo seals them, and the context with them.
 * @param checksum of the fields before it, against accidents
 * @param proof the {@link Evidence}, unread. It vouches for itself, so neither the checksum nor the seal covers it.
 */
public record SigningRequest(
        String chainId,
        Uint64 accountNumber,
        ByteString bodyBytes,
        ByteString authInfoBytes,
        Address signer,
        List<CitedProposal> proposals,
        RequestContext context,
        String checksum,
        @OmittedIfNull @Nullable JsonNode proof)
        implements CaucusFile {

    /** Without a proof. */
    public SigningRequest(
            String chainId,
            Uint64 accountNumber,
            ByteString bodyBytes,
            ByteString authInfoBytes,
            Address signer,
            List<CitedProposal> proposals,
            RequestContext context,
            String checksum) {
        this(chainId, accountNumber, bodyBytes, authInfoBytes, signer, proposals, context, checksum, null);
    }

    private static final int DIGEST_BYTES = 16;

    /**
     * Makes a request. It has no timeout height, as nobody knows how long it will travel.
     *
     * @param key left out for an address that has never signed
     */
    public static SigningRequest of(
            UnsignedTx transaction,
            Address signer,
            Optional<PublicKey> key,
            List<CitedProposal> proposals,
            RequestContext context) {
        SignDoc doc = transaction.until(0).withMemo(seal(proposals, context)).signDoc(key);
        return new SigningRequest(
                        doc.getChainId(),
                        new Uint64(doc.getAccountNumber()),
                        doc.getBodyBytes(),
                        doc.getAuthInfoBytes(),
                        signer,
                        proposals,
                        context,
                        "")
                .checksummed();
    }

    /** The same, with the checksum that its fields have. */
    public SigningRequest checksummed() {
        ObjectNode fields = (ObjectNode) Json.tree(this);
        return new SigningRequest(
                chainId,
                accountNumber,
                bodyBytes,
                authInfoBytes,
                signer,
                proposals,
                context,
                digest(fields.<ObjectNode>without(List.of("checksum", "proof"))),
                proof);
    }

    public SigningRequest with(Evidence evidence) {
        return new SigningRequest(
                chainId,
                accountNumber,
                bodyBytes,
                authInfoBytes,
                signer,
                proposals,
                context,
                checksum,
                Json.tree(evidence));
    }

    /** A damaged one is refused here rather than with its file, so that it counts as a proof that fails. */
    public Optional<Evidence> evidence() {
        try {
            return Optional.ofNullable(proof).map(json -> Json.LENIENT.read(json, Evidence.class));
        } catch (JsonException e) {
            throw new BadValueException("It cannot be read: " + e.getMessage() + ".");
        }
    }

    /** What the bytes say. Bytes that say anything more are refused, so nothing unseen can be signed. */
    public UnsignedTx content() {
        UnsignedTx content = Refusal.about("This request cannot be signed", () -> UnsignedTx.of(signDoc()));
        if (content.messages().isEmpty() || content.fee().list().size() > 1) {
            throw new Refusal("This request cannot be signed: it must have a message, and a fee in one token at most.");
        }
        if (content.options().size() > content.messages().size()
                || content.options().stream().map(PresentationOption::in).anyMatch(Optional::isEmpty)) {
            throw new Refusal(
                    "This request cannot be signed: its bytes hold more than Caucus can show, in its extension options.");
        }
        if (content.sequence() < 0 || content.gasLimit() < 0) {
            throw new Refusal("This request cannot be signed: its sequence or its gas limit is out of range.");
        }
        return content;
    }

    public Uint64 sequence() {
        return new Uint64(content().sequence());
    }

    /** In the one token of the fee. */
    public Coin fee() {
        return content().fee().list().stream().findFirst().orElse(Coin.of(0, "units"));
    }

    /** Present if the signer is an abstract account. */
    public Optional<Proxy> proxy() {
        return Optional.ofNullable(context.proxy());
    }

    public KeyStyle keyStyle() {
        return Objects.requireNonNullElse(context.ethereumKeys(), KeyStyle.COSMOS);
    }

    /** Whether it is the signer's key, in the style that the review names. */
    boolean isSigners(PublicKey key) {
        return key.style().equals(keyStyle())
                && key.isOnCurve()
                && addressOf(key).equals(signer);
    }

    /** The address that a key has on the request's chain. */
    public Address addressOf(PublicKey key) {
        return key.in(keyStyle()).address(signer.prefix());
    }

    public Briefing briefing() {
        return new Briefing(context.contracts(), proposals, context.codes());
    }

    /** Refuses a request that is at odds with itself. Whether it is true to the chain, only a chain can say. */
    public void verify() {
        UnsignedTx content = content();
        for (CitedProposal proposal : proposals) {
            if (!proposal.matchesItsFingerprint(chainId)) {
                throw changed("Proposal " + proposal.id() + " in it does not match its fingerprint");
            }
        }
        if (!proposals.isEmpty() && !content.memo().equals(seal(proposals, context))) {
            throw changed("The proposal in it, or what it says of the account, is not what its signed bytes seal");
        }
        if (!checksum.equalsIgnoreCase(checksummed().checksum)) {
            throw changed("It does not match its checksum");
        }
        // An account's keys sign bytes that name no key, and those would do for a key's own address too.
        if (proxy().isPresent() && signer.isOfKey()) {
            throw changed(signer + " is a key's address, and not an abstract account's");
        }
        boolean keyIsAnothers =
                UnsignedTx.keyIn(signDoc()).filter(key -> !isSigners(key)).isPresent();
        if (keyIsAnothers || content.messages().stream().anyMatch(this::isAnothers)) {
            throw changed("Its bytes are not for " + signer + " to sign");
        }
    }

    private boolean isAnothers(Any message) {
        return MessageTypes.open(message)
                .flatMap(MessageTypes::signerOf)
                .filter(named -> !named.equalsIgnoreCase(signer.toString()))
                .isPresent();
    }

    private SignDoc signDoc() {
        return SignDoc.newBuilder()
                .setBodyBytes(bodyBytes)
                .setAuthInfoBytes(authInfoBytes)
                .setChainId(chainId)
                .setAccountNumber(accountNumber.bits())
                .build();
    }

    /** Binds what the signer was shown to the signature: it cannot be swapped for the true proposal on the way back. */
    private static String seal(List<CitedProposal> proposals, RequestContext context) {
        return proposals.isEmpty() ? "" : "caucus:" + digest(Map.of("proposals", proposals, "context", context));
    }

    private static String digest(Object value) {
        return Bytes.hex(Bytes.sha256(Bytes.utf8(Json.canonical(value))).substring(0, DIGEST_BYTES));
    }

    private static Refusal changed(String finding) {
        return new Refusal(
                "The request was changed or damaged after it was exported. " + finding + ". Export it again.");
    }
}
