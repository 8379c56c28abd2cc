package org.caucus.ui.composer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Activity;
import org.caucus.wallet.actions.BatchPayment;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.csv.Batch;
import org.caucus.wallet.csv.Payment;
import org.caucus.wallet.csv.PaymentSheet;
import org.caucus.wallet.problem.Refusal;

/** The payments of a CSV file: all of its rows, or none. */
final class BatchViewModel implements Editor {

    record Row(int number, String recipient, String amount) {}

    private record Table(Map<String, String> texts, List<Row> rows) {}

    final Activity activity;
    final ObservableList<Row> rows = FXCollections.observableArrayList();

    private final Desk desk;
    private final ObjectProperty<Map<String, String>> texts;

    BatchViewModel(TypedAction action, Desk desk) {
        this.desk = desk;
        this.activity = desk.workspace().newActivity();
        this.texts = new SimpleObjectProperty<>(action.texts());
        if (!action.text(BatchPayment.PAYMENTS).isBlank()) {
            Form form = new Form(action, desk.context().getValue());
            activity.refresh(() -> rowsOf(form.get(BatchPayment.PAYMENTS), form.context()), rows::setAll);
        }
    }

    void chooseFile() {
        desk.workspace()
                .dialogs()
                .chooseFileToOpen("Choose a CSV file of payments")
                .ifPresent(this::read);
    }

    /** The earlier rows go at once, so that they are never proposed in place of a file that was refused. */
    void read(Path file) {
        Context context = desk.context().getValue();
        show(new Table(BatchPayment.texts(Batch.of(List.of())), List.of()));
        activity.read(
                "Reading " + file.getFileName() + "…",
                () -> {
                    Batch batch = PaymentSheet.read(file, context.network());
                    return new Table(BatchPayment.texts(batch), rowsOf(batch.payments(), context));
                },
                this::show);
    }

    @Override
    public Map<String, String> texts() {
        return texts.get();
    }

    @Override
    public Stream<ObservableValue<?>> inputs() {
        return Stream.of(texts);
    }

    @Override
    public boolean validate() {
        if (rows.isEmpty()
                && activity.failure().get().isEmpty()
                && !activity.busy().get()) {
            activity.fail(new Refusal("Choose a CSV file of payments."));
        }
        return !rows.isEmpty();
    }

    private void show(Table table) {
        rows.setAll(table.rows());
        texts.set(table.texts());
    }

    private static List<Row> rowsOf(List<Payment> payments, Context context) {
        return IntStream.range(0, payments.size())
                .mapToObj(index -> new Row(
                        index + 1,
                        context.labels().full(payments.get(index).recipient()),
                        context.amounts().format(payments.get(index).amount())))
                .toList();
    }
}
