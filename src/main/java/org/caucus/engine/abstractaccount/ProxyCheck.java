package org.caucus.engine.abstractaccount;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.abstractaccount.NilPubKey;
import org.caucus.cosmos.proto.tx.SignerInfo;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.tx.TxHook;
import org.caucus.engine.tx.TxView;
import org.caucus.engine.wasm.Wasm;
import org.caucus.protocol.abstractaccount.ProxySudo;
import org.caucus.protocol.json.Json;

/** Has an abstract account's contract judge each of its transactions, before and after the messages. */
record ProxyCheck(Auth auth, Wasm wasm) implements TxHook {

    @Override
    public boolean authenticates(Context context, Address signer) {
        return auth.isAbstract(context, signer);
    }

    @Override
    public void before(Context context, TxView tx) {
        ownSignature(context, tx).ifPresent(signature -> {
            checkForm(signature, tx.simulation());
            List<ProxySudo.Packed> messages = tx.body().getMessagesList().stream()
                    .map(message -> new ProxySudo.Packed(message.getTypeUrl(), message.getValue()))
                    .toList();
            ByteString credential = signature.credential().isEmpty() ? null : signature.credential();
            ask(
                    context,
                    signature.signer(),
                    new ProxySudo.BeforeTx(messages, signature.signBytes(), credential, tx.simulation()),
                    ModuleState.gasLimits(context).before());
        });
    }

    @Override
    public void after(Context context, TxView tx) {
        ownSignature(context, tx)
                .ifPresent(signature -> ask(
                        context,
                        signature.signer(),
                        new ProxySudo.AfterTx(tx.simulation()),
                        ModuleState.gasLimits(context).after()));
    }

    /** The signature, if it is an abstract account's. */
    private Optional<TxView.Signature> ownSignature(Context context, TxView tx) {
        Optional<TxView.Signature> own = tx.signatures().stream()
                .filter(signature -> authenticates(context, signature.signer()))
                .findFirst();
        if (own.isPresent() && tx.signatures().size() > 1) {
            throw new Failure(
                    ErrorCode.UNAUTHORIZED, "the abstract account " + own.get().signer() + " must be the only signer");
        }
        return own;
    }

    private static void checkForm(TxView.Signature signature, boolean simulation) {
        SignerInfo info = signature.info();
        if (!info.getModeInfo().hasSingle()) {
            throw new Failure(ErrorCode.NOT_SINGLE_SIGNATURE);
        }
        if (!simulation) {
            signature.requireDirect();
        }
        Any nil = Anys.pack(NilPubKey.newBuilder()
                .setAddressBytes(signature.signer().bytes())
                .build());
        if (info.hasPublicKey() && !info.getPublicKey().equals(nil)) {
            throw new Failure(ErrorCode.INVALID_PUBKEY, "pubKey does not match signer address " + signature.signer());
        }
    }

    /** Nobody pays for this gas, so no decree can lift it above that of a whole transaction. */
    private void ask(Context context, Address account, ProxySudo question, Uint64 maxGas) {
        long limit = maxGas.isBelow(Uint64.of(Limits.TX_GAS)) ? maxGas.bits() : Limits.TX_GAS;
        Context capped = context.branch(new GasMeter(limit));
        try {
            wasm.sudo(capped, account, Json.write(question));
        } catch (Failure failure) {
            throw failure.within(Json.variantOf(question));
        }
        capped.commit().forEach(context::emit);
    }
}
