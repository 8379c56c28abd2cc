package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Anys;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.review.Action;

/** Reads each group of {@link CosmosMsg}. */
record MessageActions(Scope scope) {

    /** So many payments in a row are summed up, so that nothing else can hide among them. */
    static final int BATCH = 12;

    private record Read(Action action, Optional<Payment> payment, Optional<NftRun> nfts) {}

    List<Action> read(List<CosmosMsg> messages) {
        return batched(messages.stream()
                .map(message -> new Read(read(message), Payment.of(message, scope.say()), nftsOf(message)))
                .toList());
    }

    List<Action> readStored(List<JsonNode> messages) {
        return batched(messages.stream().map(this::readStored).toList());
    }

    Action read(CosmosMsg message) {
        scope.proofread(Json.tree(message));
        if (message instanceof CosmosMsg.Bank.Send send) {
            if (!scope.isActor(send.toAddress())) {
                send.amount().forEach(scope::spend);
            }
            return Action.of("Send " + scope.say().coins(send.amount()) + " to " + scope.recipient(send.toAddress()));
        }
        if (message instanceof CosmosMsg.Bank.Burn burn) {
            return Action.of("Destroy " + scope.spent(burn.amount()) + " for good");
        }
        if (message instanceof CosmosMsg.Wasm wasm) {
            return new WasmActions(scope).read(wasm);
        }
        if (message instanceof CosmosMsg.Stargate packed) {
            return new ProtobufActions(scope).read(Anys.of(packed.typeUrl(), packed.value()));
        }
        if (message instanceof CosmosMsg.Protobuf packed) {
            return new ProtobufActions(scope).read(Anys.of(packed.typeUrl(), packed.value()));
        }
        return new ModuleActions(scope).read(message).orElseGet(() -> unread(Json.tree(message)));
    }

    private Read readStored(JsonNode json) {
        return Reread.of(json, CosmosMsg.class)
                .filter(message -> !(message.value() instanceof CosmosMsg.Custom))
                .map(message -> new Read(
                        message.completing(read(message.value()), scope, json.toString()),
                        Payment.of(message.value(), scope.say()).filter(payment -> message.whole()),
                        nftsOf(message.value()).filter(nfts -> message.whole())))
                .orElseGet(() -> new Read(unread(json), Optional.empty(), Optional.empty()));
    }

    private Optional<NftRun> nftsOf(CosmosMsg message) {
        return message instanceof CosmosMsg.Stargate packed
                ? NftRun.of(Anys.of(packed.typeUrl(), packed.value()), scope)
                : Optional.empty();
    }

    private Action unread(JsonNode message) {
        scope.proofread(message);
        return scope.unread("A message that Caucus cannot read", message.toString());
    }

    private List<Action> batched(List<Read> all) {
        List<Action> actions = new ArrayList<>();
        for (List<Read> run : Runs.of(all, read -> read.payment().isPresent())) {
            List<Action> each = run.stream().map(Read::action).toList();
            List<Payment> payments =
                    run.stream().flatMap(read -> read.payment().stream()).toList();
            actions.addAll(
                    payments.size() < BATCH
                            ? NftRun.folded(run, Read::nfts, Read::action, scope)
                            : List.of(Action.of(Payment.summary(payments, scope.say()), each)));
        }
        return actions;
    }
}
