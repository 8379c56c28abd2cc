package org.caucus.wallet.actions;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.code.ContractTerms;
import org.caucus.wallet.code.NewContract;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.schema.EntryPoint;

/** A new contract from stored code. */
final class InstantiateContract extends ActionKind {

    private static final Input<JsonNode> MESSAGE = ContractInputs.message(EntryPoint.INSTANTIATE);

    private static final Input<String> LABEL =
            Input.text("label", "Label", "A public name for the contract", ContractTerms::label);
    private static final Input<Optional<ByteString>> SALT = Input.text(
            "salt", "Salt (optional)", "In hexadecimal; it makes the address known beforehand", ContractTerms::salt);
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
                MESSAGE,
                ADMIN,
                ContractInputs.FUNDS,
                SALT);
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return Map.of(ADMIN.name(), context.sender().toString());
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(new NewContract(
                        form.get(ContractInputs.CODE),
                        form.get(LABEL),
                        form.get(MESSAGE),
                        form.get(ADMIN),
                        form.get(ContractInputs.FUNDS),
                        form.get(SALT))
                .creation());
    }

    @Override
    protected List<Note> remarks(Form form) {
        Context context = form.context();
        Optional<Note> admin = form.ifValid(ADMIN)
                .map(chosen -> Note.info(chosen.map(address -> context.labels().brief(address) + " will be its admin.")
                        .orElse("Without an admin, its code can never be replaced.")));
        Optional<Note> address = form.ifValid(SALT)
                .flatMap(salt -> salt)
                .flatMap(salt -> form.ifValid(ContractInputs.CODE)
                        .map(code -> NewContract.onAddress(context.node(), code, context.sender(), salt)));
        return Stream.concat(admin.stream(), address.stream()).toList();
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        if (messages.get(0) instanceof CosmosMsg.Wasm.Instantiate2 salted) {
            return Optional.of(texts(
                    new CosmosMsg.Wasm.Instantiate(
                            salted.admin(), salted.codeId(), salted.msg(), salted.funds(), salted.label()),
                    salted.salt()));
        }
        return messages.get(0) instanceof CosmosMsg.Wasm.Instantiate creation
                ? Optional.of(texts(creation, ByteString.EMPTY))
                : Optional.empty();
    }

    private static Map<String, String> texts(CosmosMsg.Wasm.Instantiate creation, ByteString salt) {
        return Map.of(
                ContractInputs.CODE.name(),
                creation.codeId().toString(),
                LABEL.name(),
                creation.label(),
                MESSAGE.name(),
                ContractInputs.text(creation.msg()),
                ADMIN.name(),
                Objects.requireNonNullElse(creation.admin(), ""),
                ContractInputs.FUNDS.name(),
                ContractInputs.text(creation.funds()),
                SALT.name(),
                Bytes.hex(salt));
    }
}
