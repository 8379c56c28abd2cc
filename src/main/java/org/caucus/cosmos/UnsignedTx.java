package org.caucus.cosmos;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import java.util.Optional;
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
 * @param options the body's extension options, which the chain must understand
 */
public record UnsignedTx(
        String chainId,
        long accountNumber,
        long sequence,
        List<Any> messages,
        String memo,
        long timeoutHeight,
        Coins fee,
        long gasLimit,
        List<Any> options) {

    public UnsignedTx {
        messages = List.copyOf(messages);
        options = List.copyOf(options);
    }

    public UnsignedTx(
            String chainId,
            long accountNumber,
            long sequence,
            List<Any> messages,
            String memo,
            long timeoutHeight,
            Coins fee,
            long gasLimit) {
        this(chainId, accountNumber, sequence, messages, memo, timeoutHeight, fee, gasLimit, List.of());
    }

    public UnsignedTx withFee(Coins newFee, long newGasLimit) {
        return new UnsignedTx(
                chainId, accountNumber, sequence, messages, memo, timeoutHeight, newFee, newGasLimit, options);
    }

    public UnsignedTx until(long lastHeight) {
        return new UnsignedTx(chainId, accountNumber, sequence, messages, memo, lastHeight, fee, gasLimit, options);
    }

    public UnsignedTx withMemo(String text) {
        return new UnsignedTx(chainId, accountNumber, sequence, messages, text, timeoutHeight, fee, gasLimit, options);
    }

    public UnsignedTx atSequence(long place) {
        return new UnsignedTx(chainId, accountNumber, place, messages, memo, timeoutHeight, fee, gasLimit, options);
    }

    /** Reads a document back. One that would not come out byte for byte the same holds more than this record shows, and is refused. */
    public static UnsignedTx of(SignDoc doc) {
        try {
            TxBody body = TxBody.parseFrom(doc.getBodyBytes());
            AuthInfo auth = AuthInfo.parseFrom(doc.getAuthInfoBytes());
            UnsignedTx read = new UnsignedTx(
                    doc.getChainId(),
                    doc.getAccountNumber(),
                    auth.getSignerInfosList().stream()
                            .mapToLong(SignerInfo::getSequence)
                            .findFirst()
                            .orElse(0),
                    plain(body.getMessagesList()),
                    body.getMemo(),
                    body.getTimeoutHeight(),
                    Coins.fromProto(auth.getFee().getAmountList()),
                    auth.getFee().getGasLimit(),
                    plain(body.getExtensionOptionsList()));
            if (read.signDoc(keyIn(doc)).equals(doc)) {
                return read;
            }
        } catch (InvalidProtocolBufferException e) {
            throw unreadable();
        }
        throw new BadValueException(
                "Its bytes hold more than messages, a memo, a fee and one direct signer, so Caucus cannot show all of them.");
    }

    /** The public key of the document's first signer, if it names one. */
    public static Optional<PublicKey> keyIn(SignDoc doc) {
        try {
            return AuthInfo.parseFrom(doc.getAuthInfoBytes()).getSignerInfosList().stream()
                    .findFirst()
                    .filter(SignerInfo::hasPublicKey)
                    .map(signer -> PublicKey.fromAny(signer.getPublicKey()));
        } catch (InvalidProtocolBufferException e) {
            throw unreadable();
        }
    }

    /** Without any fields beside the type and the value. */
    private static List<Any> plain(List<Any> packed) {
        return packed.stream()
                .map(each -> Anys.of(each.getTypeUrl(), each.getValue()))
                .toList();
    }

    private static BadValueException unreadable() {
        return new BadValueException("Its bytes are not a transaction.");
    }

    public SignDoc signDoc(PublicKey signer) {
        return signDoc(Optional.of(signer));
    }

    /** Without a key it cannot be signed, but it can be carried to whoever has one. */
    public SignDoc signDoc(Optional<PublicKey> signer) {
        SignerInfo.Builder info = signerInfo();
        signer.ifPresent(key -> info.setPublicKey(key.toAny()));
        return SignDoc.newBuilder()
                .setBodyBytes(body())
                .setAuthInfoBytes(authInfo(info))
                .setChainId(chainId)
                .setAccountNumber(accountNumber)
                .build();
    }

    /** The {@code TxRaw} bytes to broadcast. */
    public ByteString sign(Signer signer) {
        SignDoc doc = signDoc(signer.publicKey());
        return raw(doc.getBodyBytes(), doc.getAuthInfoBytes(), signer.sign(doc.toByteString()));
    }

    /** What the keys of an abstract account sign. It names none of them, so it is the same for all. */
    public ByteString keylessSignBytes() {
        return signDoc(Optional.empty()).toByteString();
    }

    /** The {@code TxRaw} bytes of an abstract account, whose credential stands where a signature would. */
    public ByteString withCredential(ByteString credential) {
        return raw(body(), authInfo(signerInfo()), credential);
    }

    /** The {@code TxRaw} bytes to simulate. They need no key, so a contract can be their signer. */
    public ByteString forSimulation() {
        return withCredential(ByteString.EMPTY);
    }

    /** The same, for a chain that must be shown a key of its own type. It need not be the signer's. */
    public ByteString forSimulation(PublicKey standIn) {
        return raw(body(), authInfo(signerInfo().setPublicKey(standIn.toAny())), ByteString.EMPTY);
    }

    private ByteString body() {
        return TxBody.newBuilder()
                .addAllMessages(messages)
                .setMemo(memo)
                .setTimeoutHeight(timeoutHeight)
                .addAllExtensionOptions(options)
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
