package org.caucus.ui.interchain;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Uint64;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.ibc.Packet;
import org.caucus.wallet.interchain.Timeline;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A packet's stages side by side, and under them where it stands. */
final class TimelineView {

    private TimelineView() {}

    static Node of(Timeline timeline, Consumer<Uint64> openProposal) {
        Packet packet = timeline.packet();
        HBox heading = Layouts.row(
                Layouts.named("packet-state", pill(packet.state())),
                Layouts.growing(Texts.of(timeline.title(), Styles.TEXT_BOLD)),
                Texts.fixed(
                        "Packet " + packet.sequence() + " on " + SafeText.line(packet.channel()),
                        Styles.TEXT_MUTED,
                        Styles.TEXT_SMALL));
        packet.proposals().stream()
                .findFirst()
                .ifPresent(id -> heading.getChildren()
                        .add(Buttons.icon(
                                "open-proposal",
                                "Open proposal " + id,
                                Feather.ARROW_RIGHT,
                                () -> openProposal.accept(id))));
        HBox stages = new HBox();
        timeline.stages()
                .forEach(stage -> stages.getChildren()
                        .add(stage(
                                stage,
                                stages.getChildren().size() < timeline.stages().size() - 1)));
        boolean lost = packet.state() == Packet.State.FAILED || packet.state() == Packet.State.TIMED_OUT;
        VBox view = Layouts.column(
                Layouts.CLOSE,
                heading,
                stages,
                lost
                        ? Callouts.of(new Problem(packet.explanation(), packet.original()))
                        : Delivery.of(packet).partial()
                                ? Callouts.warning(packet.explanation())
                                : Texts.withAddresses(packet.explanation()));
        packet.answers()
                .forEach(answer -> view.getChildren()
                        .add(Layouts.styled(
                                Layouts.column(
                                        2,
                                        Texts.withAddresses(answer.name()),
                                        Texts.of(answer.value(), Styles.TEXT_BOLD)),
                                "nested")));
        return Layouts.named("packet", view);
    }

    private static Node stage(Timeline.Stage stage, boolean leadsOn) {
        FontIcon icon = new FontIcon(
                switch (stage.mark()) {
                    case DONE -> Feather.CHECK_CIRCLE;
                    case WAITING -> Feather.CIRCLE;
                    case FAILED -> Feather.X_CIRCLE;
                    case UNKNOWN -> Feather.HELP_CIRCLE;
                });
        HBox head = Layouts.row(icon, Texts.fixed(stage.name()));
        if (leadsOn) {
            head.getChildren().add(Layouts.styled(Layouts.spacer(), "stage-line"));
        }
        VBox box = Layouts.styled(
                Layouts.column(2, head, Texts.hint(stage.when())), "stage", "stage-" + Phrases.lower(stage.mark()));
        box.setPrefWidth(1);
        box.setAccessibleText(stage.name() + ": " + Phrases.lower(stage.mark()) + ". " + stage.when());
        return Layouts.growing(box);
    }

    private static Label pill(Packet.State state) {
        return switch (state) {
            case PENDING -> Texts.pill("Pending", "caution");
            case SUCCEEDED -> Texts.pill("Succeeded", "good");
            case FAILED -> Texts.pill("Failed", "problem");
            case TIMED_OUT -> Texts.pill("Timed out", "problem");
        };
    }
}
