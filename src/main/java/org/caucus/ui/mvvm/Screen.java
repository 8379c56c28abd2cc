package org.caucus.ui.mvvm;

import java.util.List;
import javafx.collections.ObservableList;
import org.caucus.wallet.Session;

/** A view model that fills the main part of the window. */
public abstract class Screen {

    protected final Workspace workspace;
    protected final Session session;

    private final Activity activity;

    protected Screen(Workspace workspace) {
        this.workspace = workspace;
        this.session = workspace.session();
        this.activity = workspace.newActivity();
    }

    public final Activity activity() {
        return activity;
    }

    /** Called once, when the screen appears. */
    public void show() {}

    /** Called when the chain or the home folder has changed. */
    public void refresh() {}

    /** Called when the screen goes, to stop its work and drop its secrets. */
    public void hide() {
        activity.cancel();
    }

    /** Replaces a list's content unless it is the same, so that a refresh disturbs neither focus nor selection. */
    public static <T> void update(ObservableList<T> shown, List<T> latest) {
        if (!shown.equals(latest)) {
            shown.setAll(latest);
        }
    }
}
