package org.caucus.ui.qr;

import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.FileNames;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.files.FileKind;
import org.caucus.wallet.qr.Density;
import org.caucus.wallet.qr.Frames;
import org.caucus.wallet.qr.Speed;
import org.caucus.wallet.qr.Symbol;
import org.caucus.wallet.qr.Transfer;

/** A file that plays as a code, at the user's speed and density. */
public final class ShowCodeViewModel {

    final String heading;
    final String nextStep;
    final Activity activity;
    final ObjectProperty<Density> density;
    final IntegerProperty framesPerSecond = new SimpleIntegerProperty(Speed.USUAL.framesPerSecond());
    final ObservableValue<Speed> speed = framesPerSecond.map(rate -> new Speed(rate.intValue()));
    final ObservableValue<Symbol> symbol;
    final ObservableValue<String> length;
    final StringProperty saved = new SimpleStringProperty("");

    private final IntegerProperty index = new SimpleIntegerProperty();
    private final Workspace workspace;
    private final Transfer transfer;
    private final Runnable close;

    public ShowCodeViewModel(Workspace workspace, Transfer transfer, String heading, String nextStep, Runnable close) {
        this.workspace = workspace;
        this.transfer = transfer;
        this.heading = heading;
        this.nextStep = nextStep;
        this.close = close;
        this.activity = workspace.newActivity();
        this.density = new SimpleObjectProperty<>(transfer.suitableDensity());
        ObservableValue<Frames> frames = density.map(transfer::frames);
        this.symbol = Bindings.createObjectBinding(() -> frames.getValue().symbol(index.get()), frames, index);
        this.length = Bindings.createStringBinding(() -> frames.getValue().length(speed.getValue()), frames, speed);
        density.subscribe(() -> index.set(0));
    }

    void advance() {
        index.set(index.get() + 1);
    }

    /** For when the other machine cannot read it after all. */
    void save() {
        workspace
                .dialogs()
                .chooseFileToSave("Save it as a file", FileNames.of(heading, FileKind.of(transfer.file())))
                .ifPresent(file -> activity.write(
                        "Saving…",
                        () -> transfer.file().write(file),
                        () -> saved.set("Saved as " + file.getFileName() + ".")));
    }

    void close() {
        if (!activity.isWriting()) {
            close.run();
        }
    }
}
