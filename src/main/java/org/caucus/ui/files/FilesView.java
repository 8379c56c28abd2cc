package org.caucus.ui.files;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.offline.Outstanding;
import org.caucus.wallet.words.Durations;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A card for each file, and under them the requests that are under way. */
public final class FilesView extends StackPane {

    public FilesView(FilesViewModel model) {
        VBox invitation = Layouts.column(
                Layouts.CLOSE,
                new FontIcon(Feather.DOWNLOAD),
                Texts.heading("Drop files anywhere on this window"),
                Texts.muted("A proposal to read, a request to sign, or signed transactions to send."));
        VBox waiting = Layouts.card(
                "Requests under way",
                Texts.hint(
                        "Exported here and not yet sent. A key's transactions can be sent only in the order of their sequences."),
                Layouts.each(
                        Layouts.named("outstanding", Layouts.column(10)), model.waiting, row -> waiting(model, row)));
        Button send = Buttons.of("send-all", "", Feather.SEND, model::sendAll, Styles.ACCENT);
        send.textProperty().bind(model.sendText);
        send.disableProperty().bind(model.activity().busy());
        getChildren()
                .add(new FormPage(
                                "Files",
                                "Opening a file signs and sends nothing.",
                                Layouts.shownIf(Bindings.isEmpty(model.files), Layouts.styled(invitation, "drop-zone")),
                                Layouts.each(
                                        Layouts.named("opened-files", Layouts.column(Layouts.APART)),
                                        model.files,
                                        new FileCards(model)::of),
                                Layouts.shownIf(Bindings.isNotEmpty(model.waiting), waiting))
                        .withFoot(
                                model.activity(),
                                Buttons.of("open-files", "Open files…", Feather.FOLDER, model::choose),
                                Buttons.of("read-code", "Read a QR code…", Feather.GRID, model::readCode),
                                Buttons.of(
                                        "show-pins", "Pinned networks", Feather.SHIELD, model::showPins, Styles.FLAT),
                                Layouts.shownIf(model.sendable.greaterThan(0), send)));
    }

    private static Node waiting(FilesViewModel model, FilesViewModel.Waiting row) {
        Outstanding request = row.request();
        HBox line = Layouts.row(Layouts.growing(Layouts.column(
                2,
                Texts.of(request.heading(), Styles.TEXT_BOLD),
                Texts.hint("%s, sequence %d, under way since %s. %s."
                        .formatted(
                                row.signer(), request.sequence(), Durations.moment(request.since()), row.state())))));
        if (request.signed() != null) {
            line.getChildren().add(Buttons.of("send-kept", "Send", () -> model.sendKept(request)));
        }
        line.getChildren()
                .add(Buttons.icon("discard", "Discard this request", Feather.TRASH_2, () -> model.discard(request)));
        return Buttons.about(request.heading(), line);
    }
}
