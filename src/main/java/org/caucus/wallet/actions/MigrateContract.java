package org.caucus.wallet.actions;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.schema.EntryPoint;

/** Replacing a contract's code. */
final class MigrateContract extends ActionKind {

    private static final Input<JsonNode> MESSAGE = ContractInputs.message(EntryPoint.MIGRATE);

    MigrateContract() {
        super("migrate", Kinds.CONTRACTS, "Migrate a contract", ContractInputs.CONTRACT, ContractInputs.CODE, MESSAGE);
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return Map.of(MESSAGE.name(), "{}");
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(new CosmosMsg.Wasm.Migrate(
                form.get(ContractInputs.CONTRACT).toString(),
                form.get(ContractInputs.CODE),
                Json.write(form.get(MESSAGE))));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return ContractInputs.onAdmin(form);
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Wasm.Migrate migration
                ? Optional.of(Map.of(
                        ContractInputs.CONTRACT.name(), migration.contractAddr(),
                        ContractInputs.CODE.name(), migration.newCodeId().toString(),
                        MESSAGE.name(), ContractInputs.text(migration.msg())))
                : Optional.empty();
    }
}
