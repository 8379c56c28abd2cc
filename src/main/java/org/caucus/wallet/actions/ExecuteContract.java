package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;

/** A call of any contract. */
final class ExecuteContract extends ActionKind {

    ExecuteContract() {
        super(
                "execute",
                Kinds.CONTRACTS,
                "Execute a contract",
                ContractInputs.CONTRACT,
                ContractInputs.MESSAGE,
                ContractInputs.FUNDS);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(new CosmosMsg.Wasm.Execute(
                form.get(ContractInputs.CONTRACT).toString(),
                form.get(ContractInputs.MESSAGE),
                form.get(ContractInputs.FUNDS).list()));
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Wasm.Execute call
                ? Optional.of(Map.of(
                        ContractInputs.CONTRACT.name(), call.contractAddr(),
                        ContractInputs.MESSAGE.name(), ContractInputs.text(call.msg()),
                        ContractInputs.FUNDS.name(), ContractInputs.text(call.funds())))
                : Optional.empty();
    }
}
