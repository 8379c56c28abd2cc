package org.caucus.ui.composer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.ui.mvvm.Background;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Drafts;
import org.caucus.wallet.compose.SavedDraft;
import org.caucus.wallet.problem.Problem;

/**
 * Writes drafts off the JavaFX thread. Every change starts work of its own, so none waits for a screen that may be gone;
 * whichever runs first writes the latest state, and the rest find nothing to do.
 */
final class Autosave {

    final ObjectProperty<Optional<Problem>> problem = new SimpleObjectProperty<>(Optional.empty());

    private final Drafts drafts;
    private final Account account;
    private final Background background;

    /** By the drafts' ids. Nothing stands for a deletion. */
    private final Map<String, Optional<Composition>> unwritten = new ConcurrentHashMap<>();

    Autosave(Drafts drafts, Account account, Background background) {
        this.drafts = drafts;
        this.account = account;
        this.background = background;
    }

    void save(String id, Composition composition) {
        change(id, Optional.of(composition));
    }

    void delete(String id) {
        change(id, Optional.empty());
    }

    /** The account's drafts, once every change so far is written. It blocks. */
    List<SavedDraft> written() {
        write();
        return drafts.of(account);
    }

    private void change(String id, Optional<Composition> composition) {
        unwritten.put(id, composition);
        background.run(
                this::write,
                done -> problem.set(Optional.empty()),
                failure -> problem.set(Optional.of(Problem.of(failure))));
    }

    /** A change that cannot be written stays, and is tried again with the next. */
    private synchronized boolean write() {
        Map.copyOf(unwritten).forEach((id, change) -> {
            change.ifPresentOrElse(composition -> drafts.save(id, account, composition), () -> drafts.delete(id));
            unwritten.remove(id, change);
        });
        return true;
    }
}
