package org.caucus.ui.composer;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.kordamp.ikonli.feather.Feather;

/** The batch in a table that makes only the rows in sight, or else the file's bad rows. */
final class BatchView extends VBox {

    private static final int HEIGHT = 230;

    BatchView(BatchViewModel model) {
        super(12);
        ScrollPane trouble = Layouts.scrolling(Callouts.of(model.activity));
        trouble.setMaxHeight(HEIGHT);
        getChildren()
                .addAll(
                        Layouts.row(
                                Buttons.of("choose-csv", "Choose a CSV file…", Feather.FILE_TEXT, model::chooseFile),
                                Layouts.growing(
                                        Texts.hint(
                                                "Or drop it here. Each row has an address, an amount and, if it is not the fee token, a token."))),
                        Layouts.shownIf(trouble.getContent().visibleProperty(), Layouts.styled(trouble, "field-error")),
                        Layouts.shownIf(Bindings.isNotEmpty(model.rows), table(model)));
        setOnDragOver(drag -> fileOf(drag).ifPresent(file -> {
            drag.acceptTransferModes(TransferMode.COPY);
            drag.consume();
        }));
        setOnDragDropped(drop -> fileOf(drop).ifPresent(file -> {
            model.read(file);
            drop.setDropCompleted(true);
            drop.consume();
        }));
    }

    private static Optional<Path> fileOf(DragEvent drag) {
        return Optional.ofNullable(drag.getDragboard().getFiles())
                .filter(files -> files.size() == 1)
                .map(files -> files.get(0).toPath());
    }

    private static TableView<BatchViewModel.Row> table(BatchViewModel model) {
        TableView<BatchViewModel.Row> table = Layouts.named("payments", new TableView<>(model.rows));
        table.getColumns().add(column("#", 60, row -> Integer.toString(row.number())));
        table.getColumns().add(column("Recipient", 480, BatchViewModel.Row::recipient, "address"));
        TableColumn<BatchViewModel.Row, String> amount = column("Amount", 150, BatchViewModel.Row::amount);
        amount.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        table.getColumns().add(amount);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPrefHeight(HEIGHT);
        table.setMinHeight(HEIGHT);
        table.setAccessibleText("The payments");
        return Layouts.styled(table, Styles.DENSE, Styles.STRIPED);
    }

    /** The columns cannot be sorted, as the order shown is the order paid. */
    private static TableColumn<BatchViewModel.Row, String> column(
            String title, int width, Function<BatchViewModel.Row, String> text, String... styles) {
        TableColumn<BatchViewModel.Row, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellFactory(unused -> {
            TableCell<BatchViewModel.Row, String> cell = Texts.abridged(new TextFieldTableCell<>());
            // An address is known by its two ends.
            cell.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            return Layouts.styled(cell, styles);
        });
        return column;
    }
}
