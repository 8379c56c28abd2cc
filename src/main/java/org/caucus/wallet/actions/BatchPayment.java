package org.caucus.wallet.actions;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.csv.Payment;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** Many payments, one bank send each, in their order. It keeps the rows, so the file that they came from may go. */
public final class BatchPayment extends ActionKind {

    public static final Input<List<Payment>> PAYMENTS = Input.lines(
                    "payments",
                    "Payments",
                    "An address and an amount such as 1.5CAU on each line",
                    BatchPayment::payment)
            .required("Choose a CSV file of payments.");

    /** Fewer are easier to edit as forms of their own. */
    private static final int WORTH_A_TABLE = 4;

    public BatchPayment() {
        super("batch", Kinds.FUNDS, "Batch payment", PAYMENTS);
    }

    /** The payments in base units, which mean the same whatever the network's profile says later. */
    public static Map<String, String> texts(List<Payment> payments) {
        return Map.of(
                PAYMENTS.name(),
                payments.stream()
                        .map(payment -> line(payment.recipient().toString(), payment.amount()))
                        .collect(joining("\n")));
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return form.get(PAYMENTS).stream()
                .map(payment -> CosmosMsg.send(payment.recipient(), Coins.of(payment.amount())))
                .toList();
    }

    @Override
    protected List<Note> remarks(Form form) {
        return form.ifValid(PAYMENTS)
                .map(payments -> totals(payments, form.context()))
                .orElse(List.of());
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        List<String> lines = messages.stream()
                .takeWhile(message -> message instanceof CosmosMsg.Bank.Send send
                        && send.amount().size() == 1)
                .map(CosmosMsg.Bank.Send.class::cast)
                .map(send -> line(send.toAddress(), send.amount().get(0)))
                .toList();
        return lines.size() < WORTH_A_TABLE
                ? Optional.empty()
                : Optional.of(Map.of(PAYMENTS.name(), String.join("\n", lines)));
    }

    private static List<Note> totals(List<Payment> payments, Context context) {
        Coins total = Coins.sum(payments.stream().map(Payment::amount).toList());
        long recipients = payments.stream().map(Payment::recipient).distinct().count();
        List<Note> notes = new ArrayList<>();
        notes.add(Note.info("%s to %s: %s in all."
                .formatted(
                        Phrases.count(payments.size(), "payment"),
                        Phrases.count(recipients, "recipient"),
                        context.amounts().format(total.list()))));
        for (Coin due : total.list()) {
            Coin held = new Coin(due.denom(), context.balances().amountOf(due.denom()));
            if (held.amount().compareTo(due.amount()) < 0) {
                notes.add(Note.warning(
                        "The account holds only " + context.amounts().format(held) + "."));
            }
        }
        return notes;
    }

    private static String line(String recipient, Coin amount) {
        return recipient + " " + amount.amount() + " " + amount.denom();
    }

    private static Payment payment(String line, Context context) {
        String[] parts = line.split("\\h+", 2);
        if (parts.length < 2) {
            throw new BadValueException("Write an address, a space and an amount.");
        }
        return new Payment(context.address(parts[0]), context.amounts().parse(parts[1]));
    }
}
