package org.caucus.ui.trust;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.proof.Pin;
import org.caucus.wallet.proof.Pins;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;

/** The pinned networks. */
public final class PinsViewModel extends Screen {

    final ObservableList<Pin> pinned = FXCollections.observableArrayList();

    private final Pins pins;

    public PinsViewModel(Workspace workspace) {
        super(workspace);
        this.pins = workspace.caucus().pins();
    }

    @Override
    public void show() {
        activity().load("Reading…", pins::all, all -> update(pinned, all));
    }

    List<Fact> facts(Pin pin) {
        return pin.facts(pins.now());
    }

    void back() {
        workspace.navigator().go(new Route.Files(List.of()));
    }

    void unpin(Pin pin) {
        workspace
                .dialogs()
                .confirm(
                        "Remove the pin of " + SafeText.line(pin.chainId()) + "?",
                        Pins.COST_OF_UNPINNING,
                        "Remove",
                        () -> activity().write("Removing…", () -> pins.remove(pin), this::show));
    }
}
