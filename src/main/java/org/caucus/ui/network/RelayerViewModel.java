package org.caucus.ui.network;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.chain.Relayer;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.BadValueException;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** The sandbox's relayer, and what interchain accounts may run on this chain. */
final class RelayerViewModel extends Screen {

    private record Seen(boolean paused, List<String> waiting, List<String> allowed) {}

    final BooleanProperty paused = new SimpleBooleanProperty();
    final ObservableList<String> waiting = FXCollections.observableArrayList();
    final Field<List<String>> allowList = new Field<>("", RelayerViewModel::entries);
    final Activity saving;
    private String savedList = "";

    RelayerViewModel(Workspace workspace) {
        super(workspace);
        this.saving = workspace.newActivity();
    }

    @Override
    public void show() {
        refresh();
    }

    @Override
    public void refresh() {
        activity().refresh(this::look, this::fill);
    }

    void togglePause() {
        boolean pause = !paused.get();
        relay(pause ? "Pausing…" : "Relaying…", relayer -> {
            relayer.setPaused(pause);
            return pause ? "The relayer is paused." : "The relayer runs by itself again.";
        });
    }

    void step() {
        relay(
                "Relaying…",
                relayer -> relayer.step().map(step -> "Done: " + step).orElse("No step can be taken."));
    }

    void deliverAll() {
        relay(
                "Relaying…",
                relayer ->
                        "The relayer took " + Phrases.count(relayer.deliverAll().size(), "step") + ".");
    }

    void saveAllowList() {
        if (Field.allValid(allowList)) {
            List<String> typeUrls = allowList.get();
            saving.write("Saving…", () -> session.sandbox().setAllowList(typeUrls), () -> {
                workspace.navigator().announce("The allow-list is saved.");
                refresh();
            });
        }
    }

    private void relay(String doing, Function<Relayer, String> work) {
        activity().write(doing, () -> work.apply(session.sandbox().relayer()), outcome -> {
            workspace.navigator().announce(outcome);
            refresh();
        });
    }

    private Seen look() {
        SandboxControls sandbox = session.sandbox();
        return new Seen(sandbox.relayer().isPaused(), sandbox.relayer().waiting(), sandbox.allowList());
    }

    private void fill(Seen seen) {
        paused.set(seen.paused());
        update(waiting, seen.waiting().stream().map(SafeText::line).toList());
        String stored = String.join("\n", seen.allowed());
        // What is being typed is left alone.
        if (allowList.text().get().equals(savedList)) {
            allowList.text().set(stored);
        }
        savedList = stored;
    }

    private static List<String> entries(String typed) {
        if (typed.isBlank()) {
            throw new BadValueException("Give at least one type URL, or * to allow everything.");
        }
        return List.of(typed.strip().split("[\\s,]+", -1));
    }
}
