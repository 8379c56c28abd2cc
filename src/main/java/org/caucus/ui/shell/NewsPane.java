package org.caucus.ui.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.util.Duration;
import org.caucus.wallet.words.Phrases;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Slides news over the banner, where it hides nothing that can be clicked. */
final class NewsPane extends NotificationPane {

    private static final Duration STAY = Duration.seconds(4);
    private static final int MAX_WAITING = 3;

    private final Deque<ShellViewModel.News> waiting = new ArrayDeque<>();
    private final PauseTransition stay = new PauseTransition(STAY);

    NewsPane(Node beneath) {
        super(beneath);
        setCloseButtonVisible(false);
        setFocusTraversable(false);
        stay.setOnFinished(event -> next());
        skinProperty().subscribe((none, skin) -> Platform.runLater(this::next));
    }

    /** An answer to the user shows at once, and drops older news that it may have outdated. Other news waits its turn. */
    void tell(ShellViewModel.News news) {
        if (getSkin() == null) {
            // The window is not open yet, and the pane would never slide.
            waiting.add(news);
        } else if (news.tone() != ShellViewModel.Tone.UNASKED || stay.getStatus() != Animation.Status.RUNNING) {
            waiting.clear();
            display(news);
        } else if (waiting.size() < MAX_WAITING) {
            waiting.add(news);
        }
    }

    private void next() {
        if (stay.getStatus() != Animation.Status.RUNNING) {
            Optional.ofNullable(waiting.poll()).ifPresentOrElse(this::display, this::hide);
        }
    }

    private void display(ShellViewModel.News news) {
        setText(news.text());
        setGraphic(new FontIcon(
                switch (news.tone()) {
                    case DONE -> Feather.CHECK_CIRCLE;
                    case DOUBTFUL -> Feather.ALERT_TRIANGLE;
                    case UNASKED -> Feather.BELL;
                }));
        Stream.of(ShellViewModel.Tone.values()).map(Phrases::lower).forEach(getStyleClass()::remove);
        getStyleClass().add(Phrases.lower(news.tone()));
        show();
        stay.playFromStart();
    }
}
