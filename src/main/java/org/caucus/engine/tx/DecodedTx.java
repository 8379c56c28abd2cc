package org.caucus.engine.tx;

import com.google.protobuf.ByteString;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.tx.AuthInfo;
import org.caucus.cosmos.proto.tx.Fee;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.core.Router;

/**
 * A transaction that is well formed. Whether its signatures, sequences and fee are right depends on the state.
 *
 * @param signers in the order of the signatures
 */
record DecodedTx(
        TxRaw raw,
        TxBody body,
        AuthInfo authInfo,
        List<Router.Routed> messages,
        List<Address> signers,
        Address feePayer,
        Coins fee) {

    static DecodedTx decode(ByteString bytes, ChainSpec chain, Router router) {
        if (bytes.size() > Limits.TX_BYTES) {
            throw new Failure(
                    ErrorCode.TX_TOO_LARGE,
                    "%d bytes are over the limit of %d".formatted(bytes.size(), Limits.TX_BYTES));
        }
        TxRaw raw = Protobuf.parseStrictly(TxRaw.parser(), bytes);
        // The signatures do not cover the envelope, so another spelling of it would be a second hash for one
        // transaction.
        if (!raw.toByteString().equals(bytes)) {
            throw new Failure(ErrorCode.TX_DECODE, "the transaction's envelope is not in its canonical encoding");
        }
        TxBody body = Protobuf.parseStrictly(TxBody.parser(), raw.getBodyBytes());
        AuthInfo authInfo = Protobuf.parseStrictly(AuthInfo.parser(), raw.getAuthInfoBytes());
        checkBody(body);
        List<Router.Routed> messages =
                body.getMessagesList().stream().map(router::route).toList();

        Set<Address> signers = new LinkedHashSet<>();
        messages.forEach(message -> signers.add(chain.address("signer", message.signer())));
        Fee fee = authInfo.getFee();
        Address payer =
                fee.getPayer().isEmpty() ? signers.iterator().next() : chain.address("fee payer", fee.getPayer());
        signers.add(payer);
        checkSignatureCount(raw, authInfo, signers.size());
        return new DecodedTx(raw, body, authInfo, messages, List.copyOf(signers), payer, amountOf(fee));
    }

    /** What the signer with that account number signs in direct mode. */
    ByteString signBytes(String chainId, long accountNumber) {
        return SignDoc.newBuilder()
                .setBodyBytes(raw.getBodyBytes())
                .setAuthInfoBytes(raw.getAuthInfoBytes())
                .setChainId(chainId)
                .setAccountNumber(accountNumber)
                .build()
                .toByteString();
    }

    long gasLimit() {
        return authInfo.getFee().getGasLimit();
    }

    /** What the transaction costs before its first message. Signature bytes are left out, as a simulation has none. */
    long intrinsicGas() {
        return GasMeter.PER_TX
                + GasMeter.PER_SIGNER * signers.size()
                + GasMeter.PER_TX_BYTE * raw.getBodyBytes().size();
    }

    private static void checkBody(TxBody body) {
        if (body.getMessagesCount() == 0) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "must contain at least one message");
        }
        int memoBytes = body.getMemoBytes().size();
        if (memoBytes > Limits.MEMO_BYTES) {
            throw new Failure(
                    ErrorCode.MEMO_TOO_LARGE,
                    "maximum number of characters is %d but received %d characters"
                            .formatted(Limits.MEMO_BYTES, memoBytes));
        }
    }

    private static void checkSignatureCount(TxRaw raw, AuthInfo authInfo, int signers) {
        if (raw.getSignaturesCount() == 0) {
            throw new Failure(ErrorCode.NO_SIGNATURES, "the transaction is not signed");
        }
        if (signers > Limits.SIGNERS) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "more than " + Limits.SIGNERS + " signers");
        }
        if (raw.getSignaturesCount() != signers || authInfo.getSignerInfosCount() != signers) {
            throw new Failure(
                    ErrorCode.UNAUTHORIZED,
                    "wrong number of signers; expected %d, got %d".formatted(signers, raw.getSignaturesCount()));
        }
    }

    private static Coins amountOf(Fee fee) {
        if (!fee.getGranter().isEmpty()) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "fee grants are not enabled");
        }
        return Failure.as(
                ErrorCode.INSUFFICIENT_FEE,
                () -> Coins.sum(
                        fee.getAmountList().stream().map(Coin::fromProto).toList()));
    }
}
