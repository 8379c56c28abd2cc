package org.caucus.ui.newaccount;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.protocol.vote.Settings;
import org.caucus.ui.constitution.ConstitutionViewModel;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountBook;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.InterchainLink;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.account.StakerKit;
import org.caucus.wallet.account.StakerPlan;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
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

    enum Members {
        LISTED,
        STAKERS
    }

    private record Summary(
            Supplier<PreparedTx<Account>> creation,
            Account account,
            List<Fact> members,
            List<Note> notes,
            List<Fact> settings) {}

    private static final int FIRST_ROWS = 3;

    final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.MEMBERS);
    final Field<String> name = Field.checked(AccountBook::checkName);
    final AddressBook book;
    final ConstitutionViewModel constitution;
    final ObjectProperty<Members> who = new SimpleObjectProperty<>(Members.LISTED);
    final StakersViewModel stakers = new StakersViewModel();
    final ObjectProperty<@Nullable Identity> creator = new SimpleObjectProperty<>();
    final BooleanProperty lacksKey = new SimpleBooleanProperty();
    final ObservableList<Fact> accountFacts = FXCollections.observableArrayList();
    final ObservableList<Fact> memberFacts = FXCollections.observableArrayList();
    final ObservableList<Fact> settingsFacts = FXCollections.observableArrayList();

    final ObservableList<Note> summaryNotes = FXCollections.observableArrayList();
    final Restrictions restrictions;
    final Restrictions stakerRestrictions;
    final Field<String> connection = Field.checked(InterchainLink::checkConnection);
    final Field<String> hostConnection = Field.checked(InterchainLink::checkConnection);
    final Field<String> hostChainId = new Field<>("", String::strip);

    private final InterchainLink usualLink;
    private final String salt = AccountPlan.randomSalt();
    private Optional<Summary> agreed = Optional.empty();

    public NewAccountViewModel(Workspace workspace) {
        super(workspace);
        this.book = new AddressBook(workspace.network());
        this.constitution = new ConstitutionViewModel(workspace, book);
        this.restrictions = session.accounts().creationRestrictions();
        this.stakerRestrictions = session.accounts().stakers().restrictions();
        who.subscribe(chosen -> {
            constitution.threshold().allowCount(chosen == Members.LISTED);
            if (chosen == Members.STAKERS) {
                constitution.options().closeSubmission();
            }
        });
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
        boolean listed = who.get() == Members.LISTED;
        boolean votingIsFine = listed
                ? constitution.validateVoting()
                : !List.of(stakers.validate(), constitution.threshold().validate())
                        .contains(false);
        if (!Field.allValid(name) || !votingIsFine) {
            activity().fail(new Refusal(Field.SOME_ARE_MARKED));
            return;
        }
        String chosen = name.get();
        Optional<StakerPlan> ofStakers = listed
                ? Optional.empty()
                : Optional.of(stakers.plan(
                        chosen,
                        Settings.plain(
                                constitution.threshold().threshold().orElseThrow(), AccountPlan.USUAL_VOTING_PERIOD),
                        salt));
        activity()
                .read(
                        "Checking the name…",
                        () -> {
                            session.accounts().book().checkNameIsFree(chosen);
                            ofStakers.ifPresent(
                                    plan -> session.accounts().stakers().check(plan, session.labels()));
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
        activity().read("Working out the address…", summary(payer), summary -> {
            agreed = Optional.of(summary);
            accountFacts.setAll(
                    new Fact("Name", summary.account().name()),
                    new Fact("Address", summary.account().wallet().toString()));
            memberFacts.setAll(summary.members());
            summaryNotes.setAll(summary.notes());
            settingsFacts.setAll(summary.settings());
            step.set(Step.SUMMARY);
        });
    }

    /** Takes what the form holds now, for the summary to be read in the background. */
    private Supplier<Summary> summary(Identity payer) {
        if (who.get() == Members.STAKERS) {
            StakerPlan plan = stakers.plan(name.get(), constitution.settings(), salt);
            return () -> summary(plan, payer);
        }
        InterchainLink link =
                new InterchainLink(connection.get(), hostConnection.get(), hostChainId.get(), usualLink.ordering());
        AccountPlan plan = new AccountPlan(name.get(), constitution.constitution(), salt, link);
        return () -> summary(plan, payer);
    }

    private Summary summary(AccountPlan plan, Identity payer) {
        Vocabulary say = session.vocabulary();
        return new Summary(
                () -> session.accounts().create(plan, payer),
                session.accounts().predict(plan, payer.address()),
                plan.constitution().members().stream()
                        .map(member -> new Fact(
                                Phrases.count(member.weight(), "vote"),
                                say.labels().full(member.addr())))
                        .toList(),
                ConstitutionViewModel.notesOn(plan.constitution(), say.labels()),
                say.settings(plan.constitution().settings()));
    }

    private Summary summary(StakerPlan plan, Identity payer) {
        Vocabulary say = session.vocabulary();
        StakerKit kit = session.accounts().stakers();
        return new Summary(
                () -> session.accounts().create(plan, payer),
                kit.predict(plan, payer.address()),
                plan.membership(),
                kit.check(plan, say.labels()),
                say.settings(plan.settings()));
    }

    private void create() {
        workspace.dialogs().sign(agreed.orElseThrow().creation(), receipt -> {
            workspace.navigator().go(new Route.Overview(receipt.outcome()));
            workspace
                    .navigator()
                    .announce(receipt.outcome().name() + " is created. Give its address to the other members.");
        });
    }
}
