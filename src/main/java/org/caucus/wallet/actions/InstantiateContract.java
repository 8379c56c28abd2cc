package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.SafeText;

/** A new contract from stored code. */
final class InstantiateContract extends ActionKind {

    /** The limit of wasmd, in bytes. */
    private static final int MAX_LABEL = 128;

    private static final Input<String> LABEL = Input.text(
                    "label", "Label", "A public name for the contract", InstantiateContract::label)
            .required("Enter a label.");
    private static final Input<Optional<Address>> ADMIN = new Input<>(
            "admin",
            "Admin, who can replace its code (optional)",
            "At first the account; empty for none",
            Look.Plain.TEXT,
            (text, form) -> Optional.of(text).filter(typed -> !typed.isBlank()).map(form.context()::address));

    InstantiateContract() {
        super(
                "instantiate",
                Kinds.CONTRACTS,
                "Instantiate a contract",
                ContractInputs.CODE,
                LABEL,
                ContractInputs.MESSAGE,
                ADMIN,
                ContractInputs.FUNDS);
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return Map.of(ADMIN.name(), context.sender().toString());
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(new CosmosMsg.Wasm.Instantiate(
                form.get(ADMIN).map(Address::toString).orElse(null),
                form.get(ContractInputs.CODE),
                form.get(ContractInputs.MESSAGE),
                form.get(ContractInputs.FUNDS).list(),
                form.get(LABEL)));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return form.ifValid(ADMIN).stream()
                .map(admin ->
                        Note.info(admin.map(address -> form.context().labels().brief(address) + " will be its admin.")
                                .orElse("Without an admin, its code can never be replaced.")))
                .toList();
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Wasm.Instantiate creation
                ? Optional.of(Map.of(
                        ContractInputs.CODE.name(), creation.codeId().toString(),
                        LABEL.name(), creation.label(),
                        ContractInputs.MESSAGE.name(), ContractInputs.text(creation.msg()),
                        ADMIN.name(), Objects.requireNonNullElse(creation.admin(), ""),
                        ContractInputs.FUNDS.name(), ContractInputs.text(creation.funds())))
                : Optional.empty();
    }

    private static String label(String text) {
        if (Bytes.utf8(text).size() > MAX_LABEL || !text.equals(SafeText.line(text))) {
            throw new BadValueException("A label is at most 128 bytes of visible characters.");
        }
        return text;
    }
}
