package org.caucus.wallet.actions;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.csv.Batch;
import org.caucus.wallet.csv.Payment;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** Many payments, one bank send each, in their order. It keeps the rows, so the file that they came from may go. */
public final class BatchPayment extends ActionKind {

    public static final Input<List<Payment>> PAYMENTS = Input.lines(
                    "payments",
                    "Payments",
                    "An address and an amount such as 1.5CAU on each line",
                    BatchPayment::payment)
            .required("Choose a CSV file of payments.");

    /** Kept beside the rows, so that a draft still warns when its file is long gone. */
    private static final Input<String> DOUBTFUL = Input.text(
            "doubtful",
            "Doubtful amount",
            "Set by --csv: an amount whose point may separate thousands",
            SafeText::line);

    private static final String ID = "batch";
    private static final int MAX_ROWS_NAMED = 5;

    /** Fewer are easier to edit as forms of their own. */
    private static final int WORTH_A_TABLE = 4;

    public BatchPayment() {
        super(ID, Kinds.FUNDS, "Batch payment", PAYMENTS, DOUBTFUL);
    }

    /** The payments in base units, which mean the same whatever the network's profile says later. */
    public static Map<String, String> texts(Batch batch) {
        return Map.of(
                DOUBTFUL.name(),
                batch.doubtful().orElse(""),
                PAYMENTS.name(),
                batch.payments().stream()
                        .map(payment -> line(payment.recipient().toString(), payment.amount()))
                        .collect(joining("\n")));
    }

    /** What the proposer of these batches should check, and their messages do not say. */
    public static List<Note> warnings(Composition composition, Context context) {
        return composition.actions().stream()
                .filter(action -> action.kind().equals(ID))
                .flatMap(action -> warnings(new Form(action, context)))
                .toList();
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
                .map(payments -> Stream.concat(totals(payments, form.context()).stream(), warnings(form))
                        .toList())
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

    private static Stream<Note> warnings(Form form) {
        List<Payment> payments = form.ifValid(PAYMENTS).orElse(List.of());
        Context context = form.context();
        Stream<String> reading = Stream.of(form.get(DOUBTFUL))
                .filter(amount -> !amount.isEmpty())
                .map(amount ->
                        "The file's points were read as decimal points, so %s is not %s. If they separate thousands, take them out and read the file again."
                                .formatted(amount, amount.replace(".", "")));
        return Stream.of(reading, repeats(payments, context), toItself(payments, context))
                .flatMap(texts -> texts)
                .map(Note::warning);
    }

    private static Stream<String> repeats(List<Payment> payments, Context context) {
        Map<Payment, List<Integer>> places = IntStream.range(0, payments.size())
                .boxed()
                .collect(Collectors.groupingBy(payments::get, LinkedHashMap::new, Collectors.toList()));
        places.values().removeIf(indexes -> indexes.size() == 1);
        Stream<String> named = places.entrySet().stream()
                .limit(MAX_ROWS_NAMED)
                .map(same -> "%s are the same, and each is paid: %s to %s."
                        .formatted(
                                numbered(same.getValue()),
                                context.amounts().format(same.getKey().amount()),
                                context.labels().full(same.getKey().recipient())));
        return places.size() <= MAX_ROWS_NAMED
                ? named
                : Stream.concat(named, Stream.of("In all, " + places.size() + " payments stand more than once."));
    }

    private static Stream<String> toItself(List<Payment> payments, Context context) {
        List<Integer> indexes = IntStream.range(0, payments.size())
                .filter(index -> payments.get(index).recipient().equals(context.sender()))
                .boxed()
                .toList();
        return indexes.isEmpty()
                ? Stream.empty()
                : Stream.of(numbered(indexes) + " would go to the account itself, and so pay nobody.");
    }

    /** "Payments 1 and 3 of the batch". */
    private static String numbered(List<Integer> indexes) {
        List<String> numbers = new ArrayList<>();
        indexes.stream().limit(MAX_ROWS_NAMED).forEach(index -> numbers.add(Integer.toString(index + 1)));
        if (indexes.size() > MAX_ROWS_NAMED) {
            numbers.add((indexes.size() - MAX_ROWS_NAMED) + " more");
        }
        return (indexes.size() == 1 ? "Payment " : "Payments ") + Phrases.list(numbers) + " of the batch";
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
