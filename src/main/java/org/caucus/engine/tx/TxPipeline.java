package org.caucus.engine.tx;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.abci.GasInfo;
import org.caucus.cosmos.proto.abci.Result;
import org.caucus.cosmos.proto.abci.TxMsgData;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.cosmos.proto.tx.SimulateResponse;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.core.Router;

/** Runs transactions, for real or as a simulation. */
public final class TxPipeline {

    private record Executed(List<Event> events, List<Any> responses) {

        ByteString data() {
            return TxMsgData.newBuilder().addAllMsgResponses(responses).build().toByteString();
        }
    }

    private record Admitted(TxView view, List<Event> events) {}

    private final Router router;
    private final List<TxHook> hooks;
    private final Admission admission;

    public TxPipeline(Router router, Auth auth, Bank bank, TxHook... hooks) {
        this.router = router;
        this.hooks = List.of(hooks);
        this.admission = new Admission(auth, bank, this.hooks);
    }

    /**
     * Applies a transaction to the context. If a message fails, only the fee and the sequence remain of it.
     *
     * @throws Failure if the transaction is not admitted, in which case nothing remains of it
     */
    public TxResult deliver(Context context, ByteString bytes) {
        DecodedTx tx = DecodedTx.decode(bytes, context.chain(), router);
        Admitted admitted = admit(context, tx, false);
        List<Event> events = new ArrayList<>(admitted.events());
        GasMeter gas = new GasMeter(tx.gasLimit());
        Outcome outcome = Outcome.OK;
        ByteString data = ByteString.EMPTY;
        try {
            Executed executed = execute(context, tx, admitted.view(), gas);
            events.addAll(executed.events());
            data = executed.data();
        } catch (Failure failure) {
            outcome = failure.outcome();
        }
        return new TxResult(bytes, context.block().height(), 0, outcome, data, tx.gasLimit(), gas.used(), events);
    }

    /** Applies a transaction whatever its signatures say. The caller throws the context away. */
    public SimulateResponse simulate(Context context, SimulateRequest request) {
        ByteString bytes = request.getTxBytes().isEmpty() ? request.getTx() : request.getTxBytes();
        DecodedTx tx = DecodedTx.decode(bytes, context.chain(), router);
        Admitted admitted = admit(context, tx, true);
        GasMeter gas = new GasMeter(Limits.TX_GAS);
        Executed executed = execute(context, tx, admitted.view(), gas);
        return SimulateResponse.newBuilder()
                .setGasInfo(GasInfo.newBuilder().setGasWanted(Limits.TX_GAS).setGasUsed(gas.used()))
                .setResult(Result.newBuilder()
                        .setData(executed.data())
                        .addAllMsgResponses(executed.responses())
                        .addAllEvents(Stream.concat(admitted.events().stream(), executed.events().stream())
                                .map(Event::toProto)
                                .toList()))
                .build();
    }

    /**
     * Runs one of the sandbox's own messages, which needs no signature and pays no fee.
     *
     * @throws Failure if it fails, in which case nothing remains of it
     */
    public static TxResult deliverUnsigned(Context context, Router router, Any message, String memo) {
        GasMeter gas = new GasMeter(Limits.TX_GAS);
        Context all = context.branch(gas);
        Any response = run(all, router.route(message), 0);
        Executed executed = new Executed(all.commit(), List.of(response));
        long height = context.block().height();
        // The height makes the bytes, and so the hash, differ from those of every other such transaction.
        UnsignedTx record = new UnsignedTx(
                context.chain().chainId(), 0, 0, List.of(message), memo, height, Coins.NONE, Limits.TX_GAS);
        return new TxResult(
                record.forSimulation(),
                height,
                0,
                Outcome.OK,
                executed.data(),
                Limits.TX_GAS,
                gas.used(),
                executed.events());
    }

    /** Admission is paid for by a flat amount, so that a simulation counts the same gas as the real thing. */
    private Admitted admit(Context context, DecodedTx tx, boolean simulation) {
        Context unmetered = context.branch(new GasMeter(Long.MAX_VALUE));
        TxView view = admission.admit(unmetered, tx, simulation);
        return new Admitted(view, unmetered.commit());
    }

    private Executed execute(Context context, DecodedTx tx, TxView view, GasMeter gas) {
        gas.consume(tx.intrinsicGas(), "txSize");
        Context all = context.branch(gas);
        List<Any> responses = new ArrayList<>();
        for (int index = 0; index < tx.messages().size(); index++) {
            try {
                responses.add(run(all, amended(tx, view, index), index));
            } catch (Failure failure) {
                throw gas.isExhausted()
                        ? failure
                        : failure.within("failed to execute message; message index: " + index);
            }
        }
        Context unmetered = all.branch(new GasMeter(Long.MAX_VALUE));
        hooks.forEach(hook -> hook.after(unmetered, view));
        unmetered.commit().forEach(all::emit);
        return new Executed(all.commit(), responses);
    }

    private Router.Routed amended(DecodedTx tx, TxView view, int index) {
        Any signed = tx.body().getMessages(index);
        Any message = signed;
        for (TxHook hook : hooks) {
            message = hook.amend(view, index, message);
        }
        return message.equals(signed) ? tx.messages().get(index) : router.route(message);
    }

    private static Any run(Context all, Router.Routed message, int index) {
        Context one = all.branch();
        Message response = message.run(one);
        List<Event> events = one.commit();
        Event heading = Event.of("message").with("action", message.typeUrl()).with("sender", message.signer());
        // The SDK names the module only if the message's own events do not, as IBC's do.
        boolean named = events.stream().anyMatch(event -> event.value("module").isPresent());
        Stream.concat(Stream.of(named ? heading : heading.with("module", message.module())), events.stream())
                .forEach(event -> all.emit(event.with("msg_index", index)));
        return Anys.pack(response);
    }
}
