package org.caucus.engine.wasm;

import com.google.protobuf.Any;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.channel.MsgChannelCloseInit;
import org.caucus.cosmos.proto.wasm.MsgIBCSendResponse;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.SubMessage;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.core.Router;
import org.caucus.engine.ibc.Packets;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.json.Json;

/** Runs one message on a contract's behalf, in a branch of its own that a failure throws away. */
final class Dispatcher {

    /** The branches that a transaction opens before its first contract: one for all its messages, one for each. */
    private static final int TX_DEPTH = 2;

    private final Router router;
    private final Bank bank;

    Dispatcher(Router router, Bank bank) {
        this.router = router;
        this.bank = bank;
    }

    /** Gives the reply, if the contract wants one for how it went. A failure that it does not want to hear of is thrown. */
    Optional<Reply> dispatch(Context context, Address sender, SubMessage sub) {
        if (context.depth() - TX_DEPTH >= Limits.CALL_DEPTH) {
            throw new Failure(ErrorCode.CALL_DEPTH, "more than " + Limits.CALL_DEPTH + " nested messages");
        }
        GasMeter gas = context.gas();
        Context branch = context.branch(
                sub.gasLimit().isPresent() ? gas.capped(sub.gasLimit().getAsLong()) : gas);
        List<Any> responses;
        try {
            responses = run(branch, sender, sub.message());
        } catch (Failure failure) {
            if (!sub.replyOn().error() || gas.isExhausted()) {
                throw failure;
            }
            return Optional.of(new Reply(sub.id(), sub.payload(), new Reply.Failed(redacted(failure))));
        }
        boolean ofContract = sub.message() instanceof CosmosMsg.Wasm;
        List<Event> events = branch.commit().stream()
                .filter(event -> !event.type().equals("message"))
                .map(event -> ofContract ? sortedByKey(event) : event)
                .toList();
        events.forEach(context::emit);
        if (!sub.replyOn().success()) {
            return Optional.empty();
        }
        // wasmd shows a contract the events of other contracts only.
        List<Event> shown = ofContract ? events : List.of();
        return Optional.of(new Reply(sub.id(), sub.payload(), new Reply.Succeeded(shown, responses)));
    }

    private List<Any> run(Context context, Address sender, CosmosMsg message) {
        if (message instanceof CosmosMsg.Bank.Burn burn) {
            burn(context, sender, Failure.as(ErrorCode.INVALID_COINS, () -> Coins.sum(burn.amount())));
            return List.of();
        }
        if (message instanceof CosmosMsg.Bank.Send send && send.amount().isEmpty()) {
            return List.of();
        }
        if (message instanceof CosmosMsg.Ibc.SendPacket packet) {
            long sequence = Packets.send(
                    context,
                    new ChannelEnd(ChannelEnd.portOf(sender), packet.channelId()),
                    packet.data(),
                    packet.timeout());
            return List.of(Anys.pack(
                    MsgIBCSendResponse.newBuilder().setSequence(sequence).build()));
        }
        Any encoded = Failure.as(ErrorCode.INVALID_COINS, () -> protobufOf(message, sender))
                .orElseThrow(() -> new Failure(
                        ErrorCode.UNKNOWN_MESSAGE,
                        "the sandbox has no module for " + Json.variantOf(message) + " messages"));
        Router.Routed routed = router.routeOfContract(encoded);
        if (!context.chain().address("signer", routed.signer()).equals(sender)) {
            throw new Failure(ErrorCode.UNAUTHORIZED, "contract doesn't have permission");
        }
        return List.of(Anys.pack(routed.run(context)));
    }

    private static Optional<Any> protobufOf(CosmosMsg message, Address sender) {
        if (message instanceof CosmosMsg.Ibc.CloseChannel close) {
            return Optional.of(Anys.pack(MsgChannelCloseInit.newBuilder()
                    .setPortId(ChannelEnd.portOf(sender))
                    .setChannelId(close.channelId())
                    .setSigner(sender.toString())
                    .build()));
        }
        return ProtobufForm.of(message, sender);
    }

    private void burn(Context context, Address sender, Coins amount) {
        if (amount.isEmpty()) {
            throw new Failure(ErrorCode.EMPTY, "amount");
        }
        Address module = context.chain().moduleAddress(Wasm.NAME);
        bank.transfer(context, sender, module, amount);
        bank.burn(context, module, amount);
    }

    /** wasmd sorts these for the reply, and in place, so the transaction's own events show that order too. */
    private static Event sortedByKey(Event event) {
        return new Event(
                event.type(),
                event.attributes().stream()
                        .sorted(Comparator.comparing(Event.Attribute::key))
                        .toList());
    }

    /** wasmd passes on a contract's own words, and of any other failure only the code. */
    static String redacted(Failure failure) {
        return switch (failure.code()) {
            case INSTANTIATE_FAILED, EXECUTE_FAILED, MIGRATION_FAILED, QUERY_FAILED -> failure.log();
            default ->
                "codespace: %s, code: %d"
                        .formatted(failure.code().codespace(), failure.code().code());
        };
    }
}
