package org.caucus.wallet.files;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.problem.Refusal;

/** A transaction's {@code TxRaw} bytes, and the request that they answer. */
public record SignedTransaction(ByteString txBytes, SigningRequest request) implements CaucusFile {

    public TxHash hash() {
        return TxHash.of(txBytes);
    }

    /** Refuses anything but the request's own bytes, signed by its signer. Only a key that the request left out may be added. */
    public void verify() {
        request.verify();
        TxRaw raw = parse();
        SignDoc signed = SignDoc.newBuilder()
                .setBodyBytes(raw.getBodyBytes())
                .setAuthInfoBytes(raw.getAuthInfoBytes())
                .setChainId(request.chainId())
                .setAccountNumber(request.accountNumber().bits())
                .build();
        PublicKey key = Refusal.about("The signed transaction cannot be read", () -> UnsignedTx.keyIn(signed))
                .filter(found -> found.address(request.signer().prefix()).equals(request.signer()))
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
