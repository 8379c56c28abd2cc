package org.caucus.engine.notary;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.cosmos.proto.notary.NotaryInfo;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.vcv.VerifiablePresentation;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.tx.TxHook;
import org.caucus.engine.tx.TxView;
import org.caucus.engine.vcv.Vcv;
import org.caucus.protocol.notary.PresentationOption;
import org.caucus.protocol.notary.VerifierRoute;

/**
 * Checks the caller's presentation: before a transaction runs, so that a refusal costs nothing, and again in the
 * message, which may come from a contract or follow a change of the route.
 */
record CallerCheck(Vcv vcv) implements TxHook {

    private static final String NOTARISE = Anys.typeUrl(MsgNotarise.getDefaultInstance());

    @Override
    public boolean takesExtension(String typeUrl) {
        return typeUrl.equals(PresentationOption.TYPE_URL);
    }

    @Override
    public void before(Context context, TxView tx) {
        TxBody body = tx.body();
        if (body.getExtensionOptionsCount() > body.getMessagesCount()
                && body.getExtensionOptionsList().stream().anyMatch(option -> takesExtension(option.getTypeUrl()))) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "there are more presentations than messages");
        }
        // Nobody pays for this gas, and nothing remains of the check.
        Context trial = context.branch(new GasMeter(Limits.TX_GAS));
        for (int index = 0; index < body.getMessagesCount(); index++) {
            Any packed = amend(tx, index, body.getMessages(index));
            if (packed.getTypeUrl().equals(NOTARISE)) {
                MsgNotarise message = Protobuf.parse(MsgNotarise.parser(), packed.getValue());
                try {
                    NotaryState.findInfo(trial, message.getNotaryInfoId())
                            .ifPresent(info -> check(trial, info, message));
                } catch (Failure failure) {
                    throw failure.within("message index: " + index);
                }
            }
        }
    }

    /** Moves the option into its message. What a contract sends does not pass here, so it cannot borrow one. */
    @Override
    public Any amend(TxView tx, int index, Any message) {
        List<Any> options = tx.body().getExtensionOptionsList();
        if (!message.getTypeUrl().equals(NOTARISE)
                || index >= options.size()
                || !takesExtension(options.get(index).getTypeUrl())) {
            return message;
        }
        ByteString presentation = Protobuf.parseStrictly(
                        VerifiablePresentation.parser(), options.get(index).getValue())
                .getPresentation();
        if (presentation.isEmpty()) {
            return message;
        }
        return Anys.pack(Protobuf.parse(MsgNotarise.parser(), message.getValue()).toBuilder()
                .setCallerPresentation(presentation)
                .build());
    }

    void check(Context context, NotaryInfo info, MsgNotarise message) {
        if (!info.hasCallerRouteAndAdditionalReq()) {
            return;
        }
        VerifierRoute route = VerifierRoute.of(info.getCallerRouteAndAdditionalReq());
        Optional<Address> bound = info.getBindSender()
                ? Optional.of(context.chain().address("sender", message.getSender()))
                : Optional.empty();
        try {
            vcv.verify(
                    context,
                    route,
                    route.ofCaller(new Uint64(message.getNotaryInfoId()), bound),
                    message.getCallerPresentation());
        } catch (Failure failure) {
            throw failure.within("caller's presentation");
        }
    }
}
