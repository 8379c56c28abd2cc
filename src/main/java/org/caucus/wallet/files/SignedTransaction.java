package org.caucus.wallet.files;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;

/** A transaction's {@code TxRaw} bytes, and the request that they answer. For an abstract account they may hold too few signatures. */
public record SignedTransaction(ByteString txBytes, SigningRequest request) implements CaucusFile {

    /** An abstract account's transaction with these signatures, each under the index of its key. */
    public static SignedTransaction of(SigningRequest request, NavigableMap<Integer, ByteString> signatures) {
        return new SignedTransaction(
                request.content().withCredential(request.proxy().orElseThrow().credential(signatures)), request);
    }

    public TxHash hash() {
        return TxHash.of(txBytes);
    }

    /** Refuses anything but the request's own bytes, signed by its signer. Only a key that the request left out may be added. */
    public void verify() {
        request.verify();
        request.proxy().ifPresentOrElse(this::verifyCredential, this::verifySignature);
    }

    /** Those of an abstract account's keys. The file must have been verified, here and below. */
    public NavigableMap<Integer, ByteString> signatures() {
        return request.proxy()
                .map(proxy -> proxy.signatures(parse().getSignatures(0)))
                .orElseGet(TreeMap::new);
    }

    /** Present if it is an abstract account's, and that tells its keys. */
    public Optional<Signatories> signatories() {
        return request.proxy()
                .filter(proxy -> !proxy.keys().isEmpty())
                .map(proxy -> Signatories.of(proxy, signatures().keySet(), request::addressOf));
    }

    public boolean isComplete() {
        return signatories().map(Signatories::missing).orElse(0) == 0;
    }

    public String nextStep() {
        return isComplete()
                ? "Take it to any machine that is online."
                : "It needs " + Phrases.count(signatories().orElseThrow().missing(), "more signature")
                        + ": take it to another of the account's keys, or to the online machine that collects them.";
    }

    /** Whether it is one of the files that the keys of a k-of-n account sign separately. */
    public boolean isCollected() {
        return request.context().proxy() instanceof Proxy.Threshold;
    }

    /** Whether the two are parts of one transaction. */
    public boolean addsUpWith(SignedTransaction other) {
        return isCollected() && other.isCollected() && request.checksum().equalsIgnoreCase(other.request.checksum());
    }

    /** With the other's signatures too. One that is complete stays as it is, since it may have been sent under its hash. */
    public SignedTransaction plus(SignedTransaction other) {
        if (isComplete() || !addsUpWith(other)) {
            return this;
        }
        if (other.isComplete()) {
            return other;
        }
        NavigableMap<Integer, ByteString> both = signatures();
        other.signatures().forEach(both::putIfAbsent);
        return of(request, both);
    }

    private void verifyCredential(Proxy proxy) {
        ByteString credential = parse().getSignatures(0);
        UnsignedTx content = request.content();
        if (!txBytes.equals(content.withCredential(credential))) {
            throw faulty("It is not the transaction that its request asked for");
        }
        if (credential.isEmpty() && proxy.needed() > 0) {
            throw faulty("It holds no signature");
        }
        try {
            proxy.verify(content.keylessSignBytes(), credential);
        } catch (BadValueException e) {
            throw faulty(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    private void verifySignature() {
        TxRaw raw = parse();
        SignDoc signed = SignDoc.newBuilder()
                .setBodyBytes(raw.getBodyBytes())
                .setAuthInfoBytes(raw.getAuthInfoBytes())
                .setChainId(request.chainId())
                .setAccountNumber(request.accountNumber().bits())
                .build();
        PublicKey key = Refusal.about("The signed transaction cannot be read", () -> UnsignedTx.keyIn(signed))
                .filter(request::isSigners)
                .orElseThrow(() -> faulty("It is not signed by " + request.signer()));
        if (!signed.equals(request.content().signDoc(key))) {
            throw faulty("It is not the transaction that its request asked for");
        }
        if (!key.verifies(signed.toByteString(), raw.getSignatures(0))) {
            throw faulty("Its signature is not valid");
        }
    }

    private TxRaw parse() {
        try {
            TxRaw raw = TxRaw.parseFrom(txBytes);
            if (raw.getSignaturesCount() == 1
                    && MessageTypes.isWhole(raw)
                    && raw.toByteString().equals(txBytes)) {
                return raw;
            }
        } catch (InvalidProtocolBufferException damaged) {
            // The same words as for any other form.
        }
        throw faulty("Its bytes are not a transaction with one signature");
    }

    private static Refusal faulty(String finding) {
        return new Refusal(
                "The signed file was changed or damaged. " + finding + ". Copy it again, or sign the request again.");
    }
}
