package org.caucus.engine.tx;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.auth.BaseAccount;
import org.caucus.cosmos.proto.tx.SignerInfo;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;

/** The checks that decide whether a transaction gets into a block at all: the SDK's ante handler. */
final class Admission {

    private final Auth auth;
    private final Bank bank;
    private final List<TxHook> hooks;

    Admission(Auth auth, Bank bank, List<TxHook> hooks) {
        this.auth = auth;
        this.bank = bank;
        this.hooks = hooks;
    }

    /** Takes the fee and uses up the sequences. A simulation is spared the signatures and the minimum fee. */
    TxView admit(Context context, DecodedTx tx, boolean simulation) {
        checkExtensions(tx);
        checkTimeout(context, tx);
        if (!simulation) {
            checkGasAndPrice(context, tx);
        }
        takeFee(context, tx);
        List<TxView.Signature> signatures = new ArrayList<>();
        for (int index = 0; index < tx.signers().size(); index++) {
            signatures.add(authenticate(context, tx, index, simulation));
        }
        TxView view = new TxView(tx.body(), List.copyOf(signatures), simulation);
        hooks.forEach(hook -> hook.before(context, view));
        signatures.forEach(signature -> useSequence(context, signature));
        return view;
    }

    private void checkExtensions(DecodedTx tx) {
        for (Any option : tx.body().getExtensionOptionsList()) {
            if (hooks.stream().noneMatch(hook -> hook.takesExtension(option.getTypeUrl()))) {
                throw new Failure(ErrorCode.UNKNOWN_EXTENSION, option.getTypeUrl());
            }
        }
    }

    private static void checkTimeout(Context context, DecodedTx tx) {
        Uint64 timeout = new Uint64(tx.body().getTimeoutHeight());
        long height = context.block().height();
        if (!timeout.isZero() && timeout.isBelow(Uint64.of(height))) {
            throw new Failure(ErrorCode.TIMEOUT_HEIGHT, "block height: " + height + ", timeout height: " + timeout);
        }
    }

    private static void checkGasAndPrice(Context context, DecodedTx tx) {
        if (tx.gasLimit() < 0 || tx.gasLimit() > Limits.TX_GAS) {
            throw new Failure(
                    ErrorCode.INVALID_GAS_LIMIT,
                    "tx gas limit %s exceeds block max gas %d".formatted(new Uint64(tx.gasLimit()), Limits.TX_GAS));
        }
        new GasMeter(tx.gasLimit()).consume(tx.intrinsicGas(), "txSize");
        Coin required = context.chain().minimumGasPrice().feeFor(tx.gasLimit());
        if (tx.fee().amountOf(required.denom()).compareTo(required.amount()) < 0) {
            throw new Failure(
                    ErrorCode.INSUFFICIENT_FEE, "insufficient fees; got: " + tx.fee() + " required: " + required);
        }
    }

    private void takeFee(Context context, DecodedTx tx) {
        if (auth.find(context, tx.feePayer()).isEmpty()) {
            throw new Failure(ErrorCode.UNKNOWN_ADDRESS, "fee payer address: " + tx.feePayer() + " does not exist");
        }
        if (!tx.fee().isEmpty()) {
            bank.transferAndAnnounce(context, tx.feePayer(), context.chain().moduleAddress("fee_collector"), tx.fee());
        }
        context.emit(Event.of("tx").with("fee", tx.fee()).with("fee_payer", tx.feePayer()));
    }

    private TxView.Signature authenticate(Context context, DecodedTx tx, int index, boolean simulation) {
        Address signer = tx.signers().get(index);
        SignerInfo info = tx.authInfo().getSignerInfos(index);
        BaseAccount.Builder account = auth
                .find(context, signer)
                .orElseThrow(() -> new Failure(ErrorCode.UNKNOWN_ADDRESS, "account " + signer + " does not exist"))
                .toBuilder();
        // The SDK gives a simulated signer a stand-in key, which such an account refuses as it does any other.
        if (auth.isInterchain(context, signer)) {
            throw new Failure(
                    ErrorCode.INVALID_PUBKEY,
                    "cannot set public key for interchain account: interchain account does not support this action");
        }
        if (info.getSequence() != account.getSequence()) {
            throw new Failure(
                    ErrorCode.WRONG_SEQUENCE,
                    "account sequence mismatch, expected %d, got %s"
                            .formatted(account.getSequence(), new Uint64(info.getSequence())));
        }
        ByteString signBytes = tx.signBytes(context.chain().chainId(), account.getAccountNumber());
        TxView.Signature signature =
                new TxView.Signature(signer, info, signBytes, tx.raw().getSignatures(index));
        if (!simulation && hooks.stream().noneMatch(hook -> hook.authenticates(context, signer))) {
            PublicKey key = publicKey(info, account, signer);
            verify(context, signature, key, account.getAccountNumber());
            auth.save(context, signer, account.setPubKey(key.toAny()).build());
        }
        return signature;
    }

    private void useSequence(Context context, TxView.Signature signature) {
        BaseAccount account = auth.find(context, signature.signer()).orElseThrow();
        context.emit(Event.of("tx").with("acc_seq", signature.signer() + "/" + account.getSequence()));
        context.emit(Event.of("tx").with("signature", Bytes.base64(signature.credential())));
        auth.save(
                context,
                signature.signer(),
                account.toBuilder().setSequence(account.getSequence() + 1).build());
    }

    private static PublicKey publicKey(SignerInfo info, BaseAccount.Builder account, Address signer) {
        if (!info.hasPublicKey() && !account.hasPubKey()) {
            throw new Failure(ErrorCode.INVALID_PUBKEY, "pubkey on account is not set");
        }
        Any encoded = info.hasPublicKey() ? info.getPublicKey() : account.getPubKey();
        PublicKey key = Failure.as(ErrorCode.INVALID_PUBKEY, () -> PublicKey.fromAny(encoded));
        if (!key.isOnCurve() || !key.address(signer.prefix()).equals(signer)) {
            throw new Failure(ErrorCode.INVALID_PUBKEY, "pubKey does not match signer address " + signer);
        }
        return key;
    }

    private static void verify(Context context, TxView.Signature signature, PublicKey key, long accountNumber) {
        signature.requireDirect();
        if (!key.verifies(signature.signBytes(), signature.credential())) {
            throw new Failure(
                    ErrorCode.UNAUTHORIZED,
                    "signature verification failed; please verify account number (%d) and chain-id (%s)"
                            .formatted(accountNumber, context.chain().chainId()));
        }
    }
}
