package org.caucus.ui.composer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Screen;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Voting;
import org.jspecify.annotations.Nullable;

/** Which of the user's keys makes the proposal. */
final class ProposersViewModel {

    final ObservableList<Identity> offered = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Identity> chosen = new SimpleObjectProperty<>();
    final ObjectProperty<Optional<String>> whyNone = new SimpleObjectProperty<>(Optional.empty());

    /** Keys before watched addresses, which can only export what they would sign; and members before others. */
    void offer(List<Identity> identities, AccountState state) {
        Constitution today = state.constitution();
        Identity before = chosen.get();
        List<Identity> able = identities.stream()
                .filter(identity -> Voting.whyCannotPropose(today, identity).isEmpty())
                .sorted(Comparator.comparing((Identity identity) -> !identity.canSign())
                        .thenComparing(
                                identity -> today.weightOf(identity.address()).isEmpty()))
                .toList();
        Screen.update(offered, able);
        chosen.set(
                offered.contains(before) ? before : offered.stream().findFirst().orElse(null));
        whyNone.set(state.restrictions()
                .whyNot(Restrictions.Feature.PROPOSING)
                .or(() -> Optional.of("None of your keys may propose here. Import a member's key under Keys.")
                        .filter(reason -> able.isEmpty())));
    }
}
