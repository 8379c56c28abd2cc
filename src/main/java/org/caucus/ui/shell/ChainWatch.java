package org.caucus.ui.shell;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.keys.KeyException;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Background;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.signing.SentTx;

/** Keeps an eye on one chain: whether it answers, what became of sent transactions, and what waits for the user's vote. */
final class ChainWatch {

    private record Sighting(BlockInfo latest, List<SentTx> ended, Map<Account, List<Proposal>> waiting) {}

    /** A public node is asked only at every so many ticks. */
    private static final int TICKS_BETWEEN_REMOTE_LOOKS = 5;

    final ObjectProperty<Optional<BlockInfo>> latest = new SimpleObjectProperty<>(Optional.empty());
    final ObservableMap<Address, Integer> waiting = FXCollections.observableHashMap();
    final Activity activity;

    private final Session session;
    private final Consumer<String> news;
    private final Runnable onChange;
    private final Set<String> announced = new HashSet<>();
    private int ticks;

    ChainWatch(Session session, Background background, Consumer<String> news, Runnable onChange) {
        this.session = session;
        this.activity = new Activity(background);
        this.news = news;
        this.onChange = onChange;
        activity.failure().addListener((unused, old, failure) -> onChange.run());
    }

    void tick() {
        if (session.network().isSandbox() || ticks++ % TICKS_BETWEEN_REMOTE_LOOKS == 0) {
            look();
        }
    }

    void look() {
        Optional<BlockInfo> before = latest.get();
        activity.refresh(() -> session.live(open -> sight(before)), sighting -> sighting.ifPresent(this::take));
    }

    private Optional<Sighting> sight(Optional<BlockInfo> before) {
        BlockInfo now = session.latest();
        if (before.equals(Optional.of(now))) {
            return Optional.empty();
        }
        List<SentTx> ended = session.transactions().outbox().settle();
        Map<Account, List<Proposal>> open = new LinkedHashMap<>();
        session.accounts().book().all().forEach(account -> open.put(account, awaiting(account)));
        return Optional.of(new Sighting(now, ended, open));
    }

    /** An account or a keystore that cannot be read says so on its own screen, and must not make the chain look away. */
    private List<Proposal> awaiting(Account account) {
        try {
            return session.lister().awaitingMe(account);
        } catch (Refusal | KeyException unreadable) {
            return List.of();
        }
    }

    private void take(Sighting sighting) {
        latest.set(Optional.of(sighting.latest()));
        sighting.ended()
                .forEach(sent -> news.accept(sent.heading() + ": "
                        + sent.explanation(session.network().amounts())));
        sighting.waiting().forEach((account, proposals) -> {
            waiting.put(account.wallet(), proposals.size());
            List<Proposal> fresh = proposals.stream()
                    .filter(proposal -> announced.add(account.vote() + "/" + proposal.id()))
                    .toList();
            if (fresh.size() == 1) {
                news.accept("Proposal " + fresh.get(0).id() + " in " + account.name() + " waits for your vote.");
            } else if (fresh.size() > 1) {
                news.accept(fresh.size() + " proposals in " + account.name() + " wait for your vote.");
            }
        });
        onChange.run();
    }
}
