package org.caucus.ui.qr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.qr.CodeFinder;
import org.caucus.wallet.qr.ImageReading;
import org.caucus.wallet.qr.Picture;
import org.caucus.wallet.qr.Progress;
import org.caucus.wallet.qr.Reception;

/** Gathers a code's frames from the screen and from images, which add up, until the file is whole. */
public final class ReadCodeViewModel {

    /** Leaves the JavaFX thread, which takes the pictures, time for the user. */
    private static final Duration REST = Duration.millis(25);

    /** Where things stand after some more frames. */
    private record Outcome(Progress progress, Optional<CaucusFile> file, Optional<Refusal> refusal) {

        static Outcome of(Reception reception) {
            try {
                return new Outcome(reception.progress(), reception.file(), Optional.empty());
            } catch (Refusal refusal) {
                return new Outcome(Progress.NONE, Optional.empty(), Optional.of(refusal));
            }
        }
    }

    final Activity activity;
    final ObjectProperty<Progress> progress = new SimpleObjectProperty<>(Progress.NONE);
    final BooleanProperty watching = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Capture capture;
    private final Consumer<CaucusFile> onRead;
    private final Runnable close;
    private final PauseTransition rest = new PauseTransition(REST);

    private Reception reception = new Reception();

    public ReadCodeViewModel(Workspace workspace, Capture capture, Consumer<CaucusFile> onRead, Runnable close) {
        this.workspace = workspace;
        this.capture = capture;
        this.onRead = onRead;
        this.close = close;
        this.activity = workspace.newActivity();
        rest.setOnFinished(event -> look());
        activity.failure().subscribe(failure -> failure.ifPresent(cause -> watching.set(false)));
    }

    void toggleWatching() {
        boolean starts = !watching.get();
        stop();
        if (starts) {
            activity.clear();
            watching.set(true);
            look();
        }
    }

    void chooseImages() {
        stop();
        List<Path> images = workspace.dialogs().chooseFilesToOpen("Open images of the QR code");
        if (images.isEmpty()) {
            return;
        }
        Reception into = reception;
        activity.read(
                "Looking for codes…",
                () -> {
                    ImageReading.read(images, into);
                    return Outcome.of(into);
                },
                outcome -> {
                    if (lacksParts(outcome)) {
                        activity.fail(new Refusal(into.shortfall()));
                    }
                });
    }

    void cancel() {
        stop();
        close.run();
    }

    /** Keeps the parts that were read. */
    private void stop() {
        watching.set(false);
        rest.stop();
        activity.cancel();
    }

    private void look() {
        Supplier<List<Picture>> pictures;
        try {
            pictures = capture.take();
        } catch (SecurityException | UnsupportedOperationException denied) {
            activity.fail(
                    new Refusal("The system does not let Caucus see the screen. Take screenshots, and open those."));
            return;
        }
        Reception into = reception;
        activity.refresh(
                () -> {
                    pictures.get().forEach(picture -> CodeFinder.glance(picture).forEach(into::add));
                    return Outcome.of(into);
                },
                outcome -> {
                    if (lacksParts(outcome)) {
                        rest.playFromStart();
                    }
                });
    }

    /** Acts on the outcome, and says whether to go on. */
    private boolean lacksParts(Outcome outcome) {
        progress.set(outcome.progress());
        outcome.refusal().ifPresent(refusal -> {
            // More frames cannot mend it, and it would be in the way of the next code.
            reception = new Reception();
            activity.fail(refusal);
        });
        outcome.file().ifPresent(file -> {
            cancel();
            onRead.accept(file);
        });
        return outcome.refusal().isEmpty() && outcome.file().isEmpty();
    }
}
