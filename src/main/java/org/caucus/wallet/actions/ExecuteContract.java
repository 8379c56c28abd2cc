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
import org.caucus.wallet.schema.EntryPoint;

/** A call of any contract. */
final class ExecuteContract extends ActionKind {

    private static final Input<JsonNode> MESSAGE = ContractInputs.message(EntryPoint.EXECUTE);

    ExecuteContract() {
        super("execute", Kinds.CONTRACTS, "Execute a contract", ContractInputs.CONTRACT, MESSAGE, ContractInputs.FUNDS);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(new CosmosMsg.Wasm.Execute(
                form.get(ContractInputs.CONTRACT).toString(),
                Json.write(form.get(MESSAGE)),
                form.get(ContractInputs.FUNDS).list()));
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Wasm.Execute call
                ? Optional.of(Map.of(
                        ContractInputs.CONTRACT.name(), call.contractAddr(),
                        MESSAGE.name(), ContractInputs.text(call.msg()),
                        ContractInputs.FUNDS.name(), ContractInputs.text(call.funds())))
                : Optional.empty();
    }
}
