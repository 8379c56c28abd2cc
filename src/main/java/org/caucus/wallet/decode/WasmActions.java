package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;

/** Reads the wasm group: calls, creations and changes of code. */
record WasmActions(Scope scope) {

    Action read(CosmosMsg.Wasm message) {
        if (message instanceof CosmosMsg.Wasm.Execute execute) {
            if (!execute.funds().isEmpty()) {
                scope.recipient(execute.contractAddr());
            }
            return call(execute).with(funds(execute.funds()));
        }
        if (message instanceof CosmosMsg.Wasm.Instantiate create) {
            return new ContractCreation(scope)
                    .read(create.label(), create.codeId(), create.admin(), create.msg())
                    .with(funds(create.funds()));
        }
        if (message instanceof CosmosMsg.Wasm.Instantiate2 create) {
            new ContractCreation(scope).foresee(create);
            return new ContractCreation(scope)
                    .read(create.label(), create.codeId(), create.admin(), create.msg())
                    .with(funds(create.funds()));
        }
        if (message instanceof CosmosMsg.Wasm.Migrate migrate) {
            return migration(migrate);
        }
        if (message instanceof CosmosMsg.Wasm.UpdateAdmin update) {
            String admin = scope.address(update.admin());
            String contract = scope.address(update.contractAddr());
            return scope.hazard(
                    Risk.Code.ADMIN_CHANGE,
                    "Let %s replace the code of %s".formatted(admin, contract),
                    "%s can then replace the code of %s without a vote, and so take all that it controls."
                            .formatted(admin, contract));
        }
        String contract = scope.address(((CosmosMsg.Wasm.ClearAdmin) message).contractAddr());
        return scope.hazard(
                Risk.Code.ADMIN_CHANGE,
                "Fix the code of " + contract + " for good",
                "Nobody can ever replace the code of " + contract + " again, even to mend a fault.");
    }

    /** The JSON of a message to a contract, if it is JSON. It is proofread either way. */
    static Optional<JsonNode> parse(Scope scope, ByteString message) {
        try {
            JsonNode json = Json.parse(message);
            scope.proofread(json);
            return Optional.of(json);
        } catch (JsonException notJson) {
            scope.proofread(raw(message));
            return Optional.empty();
        }
    }

    /** A message to a contract that Caucus does not know. It can reach only what that contract holds or is sent. */
    static Action foreign(Scope scope, String text, ByteString message) {
        Optional<JsonNode> json = parse(scope, message);
        json.ifPresent(scope::mentionAll);
        if (json.isEmpty() || scope.say().lookup().isHearsay()) {
            return scope.unread(text, raw(message));
        }
        scope.raise(Risk.warning(
                Risk.Code.UNDECODED,
                "It gives a message to a contract that Caucus does not know. Read that message yourself."));
        return Action.undecoded(text, raw(message));
    }

    static String raw(ByteString message) {
        return message.isValidUtf8() ? message.toStringUtf8() : "base64: " + Bytes.base64(message);
    }

    private Action call(CosmosMsg.Wasm.Execute execute) {
        String text = "Call " + scope.address(execute.contractAddr()) + " with a message that Caucus cannot read";
        Optional<Lookup.Contract> known = scope.say()
                .parse(execute.contractAddr())
                .flatMap(address -> scope.say().lookup().contract(address).or(() -> scope.born(address)));
        if (known.isEmpty()) {
            return foreign(scope, text, execute.msg());
        }
        return parse(scope, execute.msg())
                .filter(json -> !scope.isTooDeep())
                .flatMap(json -> new ContractCall(scope, known.get()).read(json))
                .orElseGet(() -> scope.unread(text, raw(execute.msg())));
    }

    private Action migration(CosmosMsg.Wasm.Migrate migrate) {
        String contract = scope.address(migrate.contractAddr());
        parse(scope, migrate.msg()).ifPresent(scope::mentionAll);
        return scope.hazard(
                        Risk.Code.MIGRATION,
                        "Replace the code of %s with code %s".formatted(contract, migrate.newCodeId()),
                        "The new code of " + contract + " can change all that it does, and take all that it controls.")
                .with(List.of(
                        Action.of("The code's checksum: " + scope.say().checksum(migrate.newCodeId())),
                        Action.of("The new code is told: " + raw(migrate.msg()))));
    }

    private List<Action> funds(List<Coin> funds) {
        return funds.isEmpty() ? List.of() : List.of(Action.of("Send " + scope.spent(funds) + " along with it"));
    }
}
