package org.caucus.wallet.actions;

import static java.util.stream.Collectors.joining;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.review.Note;

/** What the kinds that deal with any contract ask for. */
final class ContractInputs {

    static final Input<Address> CONTRACT =
            Input.address("contract", "Contract").required("Enter the contract's address.");

    static final Input<Uint64> CODE =
            Input.text("code", "Code id", "The number under which the code is stored", ContractInputs::code);

    static final Input<ByteString> MESSAGE = new Input<ByteString>(
                    "message",
                    "Message",
                    "The JSON that the contract takes",
                    Look.Plain.LINES,
                    (text, form) -> json(text))
            .required("Enter the message, or {} for an empty one.");

    static final Input<Coins> FUNDS = new Input<>(
            "funds",
            "Funds to send with it (optional)",
            "Amounts with their tokens, joined by +",
            Look.Plain.TEXT,
            ContractInputs::funds);

    private ContractInputs() {}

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

    private static Uint64 code(String text) {
        if (!text.matches("[1-9][0-9]*")) {
            throw new BadValueException("A code id is a whole number from 1 up.");
        }
        return Uint64.parse(text);
    }

    private static ByteString json(String text) {
        try {
            return Json.write(Json.parse(Bytes.utf8(text)));
        } catch (JsonException e) {
            throw new BadValueException("This cannot be read: " + e.getMessage() + ".");
        }
    }

    private static Coins funds(String text, Form form) {
        return text.isBlank()
                ? Coins.NONE
                : Coins.sum(Stream.of(text.split("\\+", -1))
                        .map(form.context().amounts()::parse)
                        .toList());
    }
}
