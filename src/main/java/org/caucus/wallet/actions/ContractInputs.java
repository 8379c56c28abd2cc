package org.caucus.wallet.actions;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.code.ContractTerms;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.EntryPoint;
import org.caucus.wallet.schema.MessageText;

/** What the kinds that deal with any contract ask for. */
final class ContractInputs {

    static final Input<Address> CONTRACT =
            Input.address("contract", "Contract").required("Enter the contract's address.");

    static final Input<Uint64> CODE =
            Input.text("code", "Code id", "The number under which the code is stored", ContractTerms::codeId);

    static final Input<Coins> FUNDS = new Input<>(
            "funds",
            "Funds to send with it (optional)",
            "Amounts with their tokens, joined by +",
            Look.Plain.TEXT,
            (text, form) -> ContractTerms.funds(text, form.context().amounts()));

    private ContractInputs() {}

    /** A message to the contract's own code where it is executed, and otherwise to the code that the form names. */
    static Input<JsonNode> message(EntryPoint entry) {
        Look look = new Look.Message(
                entry,
                form -> entry == EntryPoint.EXECUTE
                        ? form.ifValid(CONTRACT).map(Addressee.Contract::new)
                        : form.ifValid(CODE).map(Addressee.Code::new));
        return new Input<>(
                "message",
                "Message",
                "The JSON that the contract takes",
                look,
                (text, form) -> MessageText.parse(text));
    }

    static String text(ByteString message) {
        return Json.pretty(Json.parse(message));
    }

    static String text(List<Coin> funds) {
        return funds.stream().map(Coin::toString).collect(joining(" + "));
    }

    /** Only its admin can migrate a contract or name another. An earlier action may yet make the sender that. */
    static List<Note> onAdmin(Form form) {
        Context context = form.context();
        return form.ifValid(CONTRACT).stream()
                .map(contract -> {
                    var info = context.node().contractInfo(contract);
                    if (info.getAdmin().equals(context.sender().toString())) {
                        return Note.info(
                                "It runs code " + new Uint64(info.getCodeId()) + ", and the account is its admin.");
                    }
                    return Note.warning(
                            info.getAdmin().isEmpty()
                                    ? "It has no admin, so this would fail."
                                    : "Its admin is " + context.labels().full(Address.typed(info.getAdmin()))
                                            + ", so this would fail.");
                })
                .toList();
    }
}
