package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.review.Note;

/** Giving up, for good, the right to replace a contract's code. */
final class ClearContractAdmin extends ActionKind {

    ClearContractAdmin() {
        super("clear-admin", Kinds.CONTRACTS, "Clear a contract's admin", ContractInputs.CONTRACT);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(
                new CosmosMsg.Wasm.ClearAdmin(form.get(ContractInputs.CONTRACT).toString()));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return Stream.concat(
                        ContractInputs.onAdmin(form).stream(),
                        Stream.of(
                                Note.warning("Afterwards nobody can ever replace its code, not even to mend a fault.")))
                .toList();
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Wasm.ClearAdmin clearing
                ? Optional.of(Map.of(ContractInputs.CONTRACT.name(), clearing.contractAddr()))
                : Optional.empty();
    }
}
