package org.caucus.ui.staking;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import org.caucus.wallet.nft.Nft;

/** Which of the shown tokens are selected, and which one the keyboard is on. It changes whenever either does. */
final class Selection {
    private final List<Nft> shown;
    private final Set<String> ids = new HashSet<>();
    private final IntegerProperty changes = new SimpleIntegerProperty();
    private int cursor;
    private int anchor;

    /** It follows the list: what is no longer shown is no longer selected, so nothing unseen is ever acted on. */
    Selection(ObservableList<Nft> shown) {
        this.shown = shown;
        shown.subscribe(() -> {
            ids.retainAll(shown.stream().map(Nft::id).collect(Collectors.toSet()));
            cursor = within(cursor);
            anchor = within(anchor);
            changed();
        });
    }

    ObservableValue<Number> changes() {
        return changes;
    }

    boolean contains(Nft nft) {
        return ids.contains(nft.id());
    }

    List<Nft> selected() {
        return shown.stream().filter(this::contains).toList();
    }

    int cursor() {
        return cursor;
    }

    void moveTo(int index) {
        cursor = within(index);
        anchor = cursor;
        changed();
    }

    void toggle(int index) {
        if (index < shown.size() && !ids.remove(shown.get(index).id())) {
            ids.add(shown.get(index).id());
        }
        moveTo(index);
    }

    /** Adds all from the last one that was clicked or moved to. */
    void extendTo(int index) {
        cursor = within(index);
        if (!shown.isEmpty()) {
            shown.subList(Math.min(anchor, cursor), Math.max(anchor, cursor) + 1)
                    .forEach(nft -> ids.add(nft.id()));
        }
        changed();
    }

    void selectAll() {
        shown.forEach(nft -> ids.add(nft.id()));
        changed();
    }

    void deselect(List<String> done) {
        done.forEach(ids::remove);
        changed();
    }

    void clear() {
        ids.clear();
        changed();
    }

    private int within(int index) {
        return Math.max(0, Math.min(index, shown.size() - 1));
    }

    private void changed() {
        changes.set(changes.get() + 1);
    }
}
