package org.caucus.cosmos;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.proto.tx.AuthInfo;
import org.caucus.cosmos.proto.tx.Fee;
import org.caucus.cosmos.proto.tx.ModeInfo;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.cosmos.proto.tx.SignMode;
import org.caucus.cosmos.proto.tx.SignerInfo;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.tx.TxRaw;

/**
 * A transaction with one signer, to be signed in {@code SIGN_MODE_DIRECT}.
 *
 * @param timeoutHeight the last height at which it may run, or 0 for no limit
 */
public record UnsignedTx(
        String chainId,
        long accountNumber,
        long sequence,
        List<Any> messages,
        String memo,
        long timeoutHeight,
        Coins fee,
        long gasLimit) {

    public UnsignedTx {
        messages = List.copyOf(messages);
    }

    public UnsignedTx withFee(Coins newFee, long newGasLimit) {
        return new UnsignedTx(chainId, accountNumber, sequence, messages, memo, timeoutHeight, newFee, newGasLimit);
    }

    public UnsignedTx until(long lastHeight) {
        return new UnsignedTx(chainId, accountNumber, sequence, messages, memo, lastHeight, fee, gasLimit);
    }

    public SignDoc signDoc(PublicKey signer) {
        return SignDoc.newBuilder()
                .setBodyBytes(body())
                .setAuthInfoBytes(authInfo(signerInfo().setPublicKey(signer.toAny())))
                .setChainId(chainId)
                .setAccountNumber(accountNumber)
                .build();
    }

    /** The {@code TxRaw} bytes to broadcast. */
    public ByteString sign(Signer signer) {
        SignDoc doc = signDoc(signer.publicKey());
        return raw(doc.getBodyBytes(), doc.getAuthInfoBytes(), signer.sign(doc.toByteString()));
    }

    /** The {@code TxRaw} bytes to simulate. They need no key, so a contract can be their signer. */
    public ByteString forSimulation() {
        return raw(body(), authInfo(signerInfo()), ByteString.EMPTY);
    }

    private ByteString body() {
        return TxBody.newBuilder()
                .addAllMessages(messages)
                .setMemo(memo)
                .setTimeoutHeight(timeoutHeight)
                .build()
                .toByteString();
    }

    private SignerInfo.Builder signerInfo() {
        ModeInfo.Single direct =
                ModeInfo.Single.newBuilder().setMode(SignMode.SIGN_MODE_DIRECT).build();
        return SignerInfo.newBuilder()
                .setModeInfo(ModeInfo.newBuilder().setSingle(direct))
                .setSequence(sequence);
    }

    private ByteString authInfo(SignerInfo.Builder signer) {
        return AuthInfo.newBuilder()
                .addSignerInfos(signer)
                .setFee(Fee.newBuilder().addAllAmount(fee.toProto()).setGasLimit(gasLimit))
                .build()
                .toByteString();
    }

    private static ByteString raw(ByteString body, ByteString authInfo, ByteString signature) {
        return TxRaw.newBuilder()
                .setBodyBytes(body)
                .setAuthInfoBytes(authInfo)
                .addSignatures(signature)
                .build()
                .toByteString();
    }
}
