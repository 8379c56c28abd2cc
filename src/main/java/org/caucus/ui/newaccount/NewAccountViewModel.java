package org.caucus.ui.newaccount;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.constitution.ConstitutionViewModel;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.AccountBook;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.InterchainLink;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** The wizard: members and threshold, then options, then a summary with the address that the account will have. */
public final class NewAccountViewModel extends Screen {

    enum Step {
        MEMBERS,
        OPTIONS,
        SUMMARY
    }

    private record Summary(AccountPlan plan, List<Fact> account, List<Fact> members, List<Fact> settings) {}

    private static final int FIRST_ROWS = 3;

    final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.MEMBERS);
    final Field<String> name = Field.checked(AccountBook::checkName);
    final AddressBook book;
    final ConstitutionViewModel constitution;
    final ObjectProperty<@Nullable Identity> creator = new SimpleObjectProperty<>();
    final BooleanProperty lacksKey = new SimpleBooleanProperty();
    final ObservableList<Fact> accountFacts = FXCollections.observableArrayList();
    final ObservableList<Fact> memberFacts = FXCollections.observableArrayList();
    final ObservableList<Fact> settingsFacts = FXCollections.observableArrayList();

    final Restrictions restrictions;
    final Field<String> connection = Field.checked(InterchainLink::checkConnection);
    final Field<String> hostConnection = Field.checked(InterchainLink::checkConnection);
    final Field<String> hostChainId = new Field<>("", String::strip);

    private final InterchainLink usualLink;
    private final String salt = AccountPlan.randomSalt();
    private Optional<AccountPlan> plan = Optional.empty();

    public NewAccountViewModel(Workspace workspace) {
        super(workspace);
        this.book = new AddressBook(workspace.network());
        this.constitution = new ConstitutionViewModel(workspace, book);
        this.restrictions = session.accounts().creationRestrictions();
        this.usualLink = InterchainLink.usualOn(workspace.network());
        connection.text().set(usualLink.connection());
        hostConnection.text().set(usualLink.hostConnection());
        hostChainId.text().set(usualLink.hostChainId());
        // Without a Factory, the address follows from the key that creates the account.
        creator.addListener((unused, old, chosen) -> {
            if (step.get() == Step.SUMMARY) {
                summarise();
            }
        });
    }

    @Override
    public void show() {
        activity().read("Reading your keys…", () -> AddressBook.Contents.of(session), contents -> {
            book.fill(contents);
            Optional<Identity> first = book.signers().stream().findFirst();
            creator.set(first.orElse(null));
            lacksKey.set(first.isEmpty());
            first.map(Identity::address).ifPresent(constitution.members()::suggest);
            while (constitution.members().rows().size() < FIRST_ROWS) {
                constitution.members().addRow();
            }
        });
    }

    @Override
    public boolean holdsInput() {
        return !name.isBlank() || constitution.members().count() > 1;
    }

    void next() {
        switch (step.get()) {
            case MEMBERS -> checkMembers();
            case OPTIONS -> summarise();
            case SUMMARY -> create();
        }
    }

    void back() {
        activity().clear();
        switch (step.get()) {
            case MEMBERS -> workspace.navigator().go(Route.Fixed.HOME);
            case OPTIONS -> step.set(Step.MEMBERS);
            case SUMMARY -> step.set(Step.OPTIONS);
        }
    }

    void go(Route route) {
        workspace.navigator().go(route);
    }

    /** A real Factory must be told where its interchain controller is to point. */
    boolean asksForLink() {
        return workspace.network().factory() != null && !workspace.network().playMoney();
    }

    private void checkMembers() {
        boolean votingIsFine = constitution.validateVoting();
        if (!Field.allValid(name) || !votingIsFine) {
            activity().fail(new Refusal("Correct what is marked, and try again."));
            return;
        }
        String chosen = name.get();
        activity()
                .read(
                        "Checking the name…",
                        () -> {
                            session.accounts().book().checkNameIsFree(chosen);
                            return Step.OPTIONS;
                        },
                        step::set);
    }

    private void summarise() {
        Identity payer = creator.get();
        if (!constitution.validateOptions() || !Field.allValid(connection, hostConnection)) {
            return;
        }
        if (payer == null) {
            activity().fail(new Refusal("You need a key to pay the fee. Create or import one first."));
            return;
        }
        InterchainLink link =
                new InterchainLink(connection.get(), hostConnection.get(), hostChainId.get(), usualLink.ordering());
        AccountPlan drafted = new AccountPlan(name.get(), constitution.constitution(), salt, link);
        activity().read("Working out the address…", () -> summary(drafted, payer), summary -> {
            plan = Optional.of(summary.plan());
            accountFacts.setAll(summary.account());
            memberFacts.setAll(summary.members());
            settingsFacts.setAll(summary.settings());
            step.set(Step.SUMMARY);
        });
    }

    private Summary summary(AccountPlan drafted, Identity payer) {
        Vocabulary say = session.vocabulary();
        return new Summary(
                drafted,
                List.of(
                        new Fact("Name", drafted.name()),
                        new Fact(
                                "Address",
                                session.accounts()
                                        .predict(drafted, payer.address())
                                        .wallet()
                                        .toString())),
                drafted.constitution().members().stream()
                        .map(member -> new Fact(
                                Phrases.count(member.weight(), "vote"),
                                say.labels().full(member.addr())))
                        .toList(),
                say.settings(drafted.constitution().settings()));
    }

    private void create() {
        Identity payer = Objects.requireNonNull(creator.get());
        AccountPlan agreed = plan.orElseThrow();
        workspace.dialogs().sign(() -> session.accounts().create(agreed, payer), receipt -> {
            workspace.navigator().go(new Route.Overview(receipt.outcome()));
            workspace
                    .navigator()
                    .announce(receipt.outcome().name() + " is created. Give its address to the other members.");
        });
    }
}
