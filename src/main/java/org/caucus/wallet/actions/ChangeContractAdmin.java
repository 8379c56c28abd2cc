package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.review.Note;

/** Handing over the right to replace a contract's code. */
final class ChangeContractAdmin extends ActionKind {

    private static final Input<Address> ADMIN =
            Input.address("admin", "New admin").required("Enter the new admin.");

    ChangeContractAdmin() {
        super("change-admin", Kinds.CONTRACTS, "Change a contract's admin", ContractInputs.CONTRACT, ADMIN);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(new CosmosMsg.Wasm.UpdateAdmin(
                form.get(ContractInputs.CONTRACT).toString(), form.get(ADMIN).toString()));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return ContractInputs.onAdmin(form);
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Wasm.UpdateAdmin update
                ? Optional.of(
                        Map.of(ContractInputs.CONTRACT.name(), update.contractAddr(), ADMIN.name(), update.admin()))
                : Optional.empty();
    }
}
