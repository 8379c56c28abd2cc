package org.caucus.ui.staking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.wallet.nft.Nft;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private final ObservableList<Nft> shown = FXCollections.observableArrayList(Stream.of("a", "b", "c", "d", "e")
            .map(id -> new Nft(id, Nft.State.HELD, Optional.empty(), false))
            .toList());
    private final Selection selection = new Selection(shown);

    @Test
    void shiftSelectsFromTheLastClickInEitherDirection() {
        selection.toggle(3);
        selection.extendTo(1);
        selection.toggle(2);

        assertThat(selection.selected()).extracting(Nft::id).containsExactly("b", "d");
    }

    @Test
    void whatLeavesTheViewDoesNotComeBackSelected() {
        selection.selectAll();
        selection.moveTo(99);
        Nft last = shown.remove(4);
        shown.add(last);

        assertThat(selection.selected()).extracting(Nft::id).containsExactly("a", "b", "c", "d");
        assertThat(selection.cursor()).isEqualTo(3);
    }
}
