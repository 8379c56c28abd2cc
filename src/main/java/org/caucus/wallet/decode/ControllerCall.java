package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.ica.QueryRequest;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.protocol.ica.HostQuery;
import org.caucus.protocol.ica.LegacyExecute;
import org.caucus.wallet.ibc.QueryWords;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;
import org.jspecify.annotations.Nullable;

/** Reads a call of an interchain controller. A packet is opened, and read in the words of its host. */
final class ControllerCall {

    private final Scope scope;
    private final Address controller;
    private final Lookup.Remote remote;
    private final String name;

    ControllerCall(Scope scope, Lookup.Contract contract) {
        this.scope = scope;
        this.controller = contract.address();
        this.remote = Objects.requireNonNullElse(contract.remote(), Lookup.Remote.UNKNOWN);
        this.name = scope.say().address(controller);
    }

    Action read(ControllerExecute message, JsonNode json) {
        if (message instanceof ControllerExecute.SendCosmosMsgs send) {
            List<JsonNode> stored =
                    json.at("/send_cosmos_msgs/messages").valueStream().toList();
            List<HostQuery> queries = Objects.requireNonNullElse(send.queries(), List.of());
            List<CosmosMsg> messages = new ArrayList<>(Objects.requireNonNullElse(send.messages(), List.of()));
            if (!queries.isEmpty() && remote.account() != null) {
                messages.add(raw(Anys.pack(HostQuery.message(remote.account(), queries))));
            }
            Scope abroad = abroad(messages);
            List<Action> content = new ArrayList<>(new MessageActions(abroad).readStored(stored));
            queries.forEach(query -> content.add(question(query.request())));
            return packet(content, send.packetMemo(), send.timeoutSeconds());
        }
        if (message instanceof ControllerExecute.CreateChannel create) {
            return open(Optional.ofNullable(create.channelOpenInitOptions()));
        }
        if (message instanceof ControllerExecute.CloseChannel) {
            scope.note(new Deed.ChannelClosing(controller));
            return Action.of("Close the channel of " + name + " to " + remote.hostName()
                    + ". The interchain account keeps its funds, and packets under way may never run");
        }
        return control(message);
    }

    Action read(LegacyExecute message) {
        if (message instanceof LegacyExecute.SendPredefinedAction demonstration) {
            List<CosmosMsg> payment = List.of(new CosmosMsg.Bank.Send(
                    demonstration.toAddress(), List.of(LegacyExecute.SendPredefinedAction.AMOUNT)));
            return packet(new MessageActions(abroad(payment)).read(payment), null, null);
        }
        LegacyExecute.SendCustomIcaMessages send = (LegacyExecute.SendCustomIcaMessages) message;
        List<Action> content;
        try {
            List<Any> messages = remote.encoding().read(send.messages());
            content = new ProtobufActions(
                            abroad(messages.stream().map(ControllerCall::raw).toList()))
                    .read(messages);
        } catch (BadValueException unreadable) {
            abroad(List.of(new CosmosMsg.Custom()));
            content = List.of(scope.unread("Messages that Caucus cannot read", WasmActions.raw(send.messages())));
        }
        return packet(content, send.packetMemo(), send.timeoutSeconds());
    }

    static Action question(QueryRequest request) {
        return Action.of("Ask for " + QueryWords.question(request));
    }

    static String terms(ChannelOptions options) {
        return "%s, over %s to the host's %s"
                .formatted(
                        options.channelOrdering() == IbcChannel.Order.UNORDERED
                                ? "Unordered"
                                : "Ordered, so that one timeout closes it",
                        options.connectionId(),
                        options.counterpartyConnectionId());
    }

    /** Notes the packet, and gives the scope of its messages. */
    private Scope abroad(List<CosmosMsg> messages) {
        Lookup.Abroad host = scope.say().lookup().abroad(controller).orElseGet(() -> Lookup.Abroad.unreached(remote));
        scope.note(new Deed.Packet(controller, Optional.ofNullable(remote.account()), host, messages));
        return scope.through(controller, Optional.ofNullable(remote.account())).speaking(host.say());
    }

    private Action packet(List<Action> content, @Nullable String memo, @Nullable Uint64 timeoutSeconds) {
        List<Action> details =
                new ArrayList<>(content.isEmpty() ? List.of(Action.of("Nothing: the packet is empty")) : content);
        if (memo != null && !memo.isEmpty()) {
            details.add(
                    memo.strip().startsWith("{")
                            ? scope.unread("Its memo tells the chains what else to do", memo)
                            : Action.of("Memo: \"" + memo + "\""));
        }
        Uint64 seconds = Objects.requireNonNullElse(timeoutSeconds, ControllerExecute.USUAL_TIMEOUT_SECONDS);
        String time = Durations.describe(new Span.Time(seconds));
        if (seconds.isBelow(Uint64.of(60))) {
            scope.raise(Risk.warning(
                    Risk.Code.EXPIRING_TIMEOUT,
                    "Its packet has only " + time + " to arrive. A timeout closes an ordered channel."));
        }
        details.add(
                Action.of("The packet goes through " + name + ", and has " + time + " from the execution to arrive"));
        String account = remote.account() == null ? ", which does not exist yet," : " " + remote.account();
        return Action.of(
                "On " + remote.hostName() + ", have the interchain account" + account + " do the following", details);
    }

    private Action open(Optional<ChannelOptions> options) {
        options.filter(given ->
                        remote.account() != null && !given.connectionId().equals(remote.connection()))
                .ifPresent(given -> scope.raise(Risk.severe(
                        Risk.Code.ADMIN_CHANGE,
                        "Over another connection, " + name
                                + " gets another interchain account. Today's, and its funds, are out of reach until it is opened over "
                                + remote.connection() + " again.")));
        return Action.of(
                "Open a channel for " + name,
                Action.of(options.map(ControllerCall::terms).orElse("On the terms of its last handshake")));
    }

    private Action control(ControllerExecute message) {
        if (message instanceof ControllerExecute.UpdateCallbackAddress update) {
            if (update.callbackAddress() == null) {
                return Action.of("Have " + name + " report to nobody");
            }
            String receiver = scope.address(update.callbackAddress());
            scope.raise(Risk.warning(
                    Risk.Code.ADMIN_CHANGE,
                    receiver + " must take every report of the controller. One that it refuses holds up the channel."));
            return Action.of("Have " + name + " report to " + receiver + ", which lets it block the channel");
        }
        if (message instanceof ControllerExecute.UpdateOwnership.TransferOwnership transfer) {
            String owner = scope.address(transfer.newOwner());
            return scope.hazard(
                    Risk.Code.ADMIN_CHANGE,
                    "Offer " + name + " to " + owner + ContractCall.until(transfer.expiry()),
                    owner + " can then take over the interchain account and everything in it.");
        }
        return Action.of(
                message instanceof ControllerExecute.UpdateOwnership.AcceptOwnership
                        ? "Accept the ownership of " + name
                        : "Give up the ownership of " + name + ", which it refuses");
    }

    private static CosmosMsg raw(Any message) {
        return new CosmosMsg.Stargate(message.getTypeUrl(), message.getValue());
    }
}
