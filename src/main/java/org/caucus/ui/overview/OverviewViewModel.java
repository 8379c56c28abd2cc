package org.caucus.ui.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Shares;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;

/** What the overview shows of an account. */
public final class OverviewViewModel extends Screen {

    /**
     * One member.
     *
     * @param share its part of all votes, from 0 to 1, only for drawing
     * @param colour which of the chart's colours is its
     */
    record Seat(Optional<String> name, String address, String votes, double share, int colour) {}

    /** The chart has this many colours, and the last is shared by all further members. */
    static final int COLOURS = 8;

    final Account account;
    final BooleanProperty loaded = new SimpleBooleanProperty();
    final ObservableList<String> balances = FXCollections.observableArrayList();
    final ObservableList<Seat> seats = FXCollections.observableArrayList();
    final ObservableList<Note> rule = FXCollections.observableArrayList();
    final ObservableList<Note> warnings = FXCollections.observableArrayList();
    final ObservableList<String> restrictions = FXCollections.observableArrayList();
    final ObservableList<Fact> settings = FXCollections.observableArrayList();

    public OverviewViewModel(Workspace workspace, Account account) {
        super(workspace);
        this.account = account;
    }

    @Override
    public void show() {
        load("Reading the account…", open -> AccountSummary.read(open, account), this::display);
    }

    boolean hasFaucet() {
        return workspace.network().isSandbox();
    }

    void faucet() {
        workspace.askFaucet(activity(), account.wallet(), account.name());
    }

    /** Goes to a payment into the account, from the key that holds the most. */
    void fund() {
        String denom = workspace.network().feeToken().denom();
        activity()
                .read(
                        "Reading your keys…",
                        () -> session.identities().stream()
                                .filter(Identity::canSign)
                                .max(Comparator.comparing(key ->
                                        session.funds().balances(key.address()).amountOf(denom)))
                                .orElseThrow(() ->
                                        new Refusal("You have no key to send from. Create or import one under Keys.")),
                        richest -> workspace.navigator().go(new Route.Send(richest, Optional.of(account.wallet()))));
    }

    void forget() {
        workspace
                .dialogs()
                .confirm(
                        "Forget " + account.name() + "?",
                        "It stays on the chain with its funds. To get it back, import " + account.wallet() + ".",
                        "Forget",
                        () -> activity()
                                .write(
                                        "Forgetting…",
                                        () -> session.accounts().book().forget(account),
                                        () -> {
                                            workspace.navigator().go(Route.Fixed.HOME);
                                            workspace.navigator().announce(account.name() + " is forgotten.");
                                        }));
    }

    private void display(AccountSummary latest) {
        Network network = workspace.network();
        Coins held = latest.state().balances();
        List<Coin> shown =
                held.isEmpty() ? List.of(Coin.of(0, network.feeToken().denom())) : held.list();
        Constitution constitution = latest.state().constitution();
        update(balances, shown.stream().map(network.amounts()::format).toList());
        update(seats, seatsOf(constitution, latest.labels()));
        update(rule, List.of(Note.info(constitution.explanation())));
        update(warnings, latest.warnings());
        update(settings, latest.settings());
        update(restrictions, latest.state().restrictions().all());
        loaded.set(true);
    }

    private static List<Seat> seatsOf(Constitution constitution, Labels labels) {
        Comparator<Member> heaviestFirst = Comparator.comparing(Member::weight).reversed();
        List<Member> members = constitution.members().stream()
                .sorted(heaviestFirst
                        .thenComparing(member -> labels.of(member.addr()).isEmpty())
                        .thenComparing(member -> labels.brief(member.addr())))
                .toList();
        Uint64 total = constitution.totalWeight();
        List<Seat> seats = new ArrayList<>();
        for (Member member : members) {
            seats.add(new Seat(
                    labels.of(member.addr()),
                    member.addr().toString(),
                    Phrases.count(member.weight(), "vote"),
                    Shares.of(member.weight(), total),
                    Math.min(seats.size(), COLOURS - 1)));
        }
        if (!constitution.unlistedWeight().isZero()) {
            Uint64 rest = constitution.unlistedWeight();
            seats.add(new Seat(
                    Optional.empty(),
                    "Other voters, whom the chain cannot list",
                    Phrases.count(rest, "vote"),
                    Shares.of(rest, total),
                    COLOURS - 1));
        }
        return seats;
    }
}
