package org.caucus.ui.abstractaccount;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.abstractaccount.Authority;
import org.caucus.wallet.abstractaccount.DecreeText;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.GovernanceFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Draft;

/** Changes to the module, which go the way that its authority calls for. */
public final class ModuleChangeViewModel extends Screen {

    /** A role and its contract, which are given together or not at all. */
    static final class Role {

        final Decree.Directory directory;
        final Field<String> name;
        final Field<Address> address;

        Role(Decree.Directory directory, AddressBook book) {
            this.directory = directory;
            this.name = Field.required("Enter the role's name.");
            this.address = book.field("");
        }

        boolean isBlank() {
            return name.isBlank() && address.isBlank();
        }
    }

    /**
     * Who can make the changes.
     *
     * @param signer the authority, if it is one of the user's signers
     * @param account the authority, if it is one of the user's accounts
     */
    record Way(AbstractModule module, String authority, Optional<Identity> signer, Optional<Account> account) {}

    private record Loaded(AddressBook.Contents names, AbstractModule module) {}

    final AddressBook book;
    final Field<List<Uint64>> added = new Field<>("", DecreeText::codeIds);
    final Field<List<Uint64>> removed = new Field<>("", this::notAdded, added.text());
    final List<Role> roles;
    final Field<Optional<Uint64>> gasBefore = new Field<>("", ModuleChangeViewModel::gasLimit);
    final Field<Optional<Uint64>> gasAfter = new Field<>("", ModuleChangeViewModel::gasLimit);

    final Field<String> title = Field.required("Enter a title.");
    final Field<String> summary = Field.required("Say why it should pass.");
    final Field<String> metadata = new Field<>("", String::strip);
    final Field<Coin> deposit;
    final ObservableList<Identity> proposers = FXCollections.observableArrayList();
    final ObjectProperty<Identity> proposer = new SimpleObjectProperty<>();
    final ObjectProperty<Optional<Way>> way = new SimpleObjectProperty<>(Optional.empty());

    public ModuleChangeViewModel(Workspace workspace) {
        super(workspace);
        this.book = new AddressBook(workspace.network());
        this.roles = Stream.of(Decree.Directory.values())
                .map(directory -> new Role(directory, book))
                .toList();
        this.deposit = new Field<>("", workspace.network().amounts()::parse);
    }

    @Override
    public void show() {
        activity()
                .load(
                        "Asking the chain…",
                        () -> new Loaded(
                                AddressBook.Contents.of(session),
                                session.authority().module()),
                        loaded -> {
                            AddressBook.Contents names = loaded.names();
                            Address authority = loaded.module().authority();
                            book.fill(names);
                            update(proposers, names.identities());
                            proposers.stream()
                                    .min(Comparator.comparing(identity -> !identity.canSign()))
                                    .ifPresent(proposer::set);
                            way.set(Optional.of(new Way(
                                    loaded.module(),
                                    names.labels().full(authority),
                                    names.identities().stream()
                                            .filter(identity ->
                                                    identity.address().equals(authority))
                                            .findFirst(),
                                    names.accounts().stream()
                                            .filter(account -> account.wallet().equals(authority))
                                            .findFirst())));
                        });
    }

    @Override
    public boolean holdsInput() {
        return !Stream.of(added, removed, gasBefore, gasAfter, title, summary).allMatch(Field::isBlank)
                || !roles.stream().allMatch(Role::isBlank);
    }

    String feeSymbol() {
        return workspace.network().feeToken().symbol();
    }

    void saveProposal() {
        proposal()
                .ifPresent(proposal -> activity()
                        .read(
                                "Checking…",
                                proposal,
                                content -> workspace
                                        .dialogs()
                                        .chooseFileToSave("Save the governance proposal", "proposal.json")
                                        .ifPresent(file -> activity()
                                                .write(
                                                        "Saving…",
                                                        () -> content.write(file),
                                                        () -> workspace
                                                                .navigator()
                                                                .announce("The proposal is in " + file.getFileName()
                                                                        + ".")))));
    }

    void submitProposal() {
        proposal().ifPresent(proposal -> submit(() -> proposal.get().asProposal()));
    }

    void submitFile() {
        workspace
                .dialogs()
                .chooseFileToOpen("Submit a governance proposal.json")
                .ifPresent(file -> submit(() -> CaucusFile.read(file, ProposalFile.class)));
    }

    void decree(Identity authority) {
        decrees()
                .ifPresent(decrees -> workspace
                        .dialogs()
                        .sign(
                                () -> session.authority().decree(decrees, authority),
                                receipt -> done("The module is changed.")));
    }

    void compose(Account authority) {
        decrees().ifPresent(decrees -> {
            List<CosmosMsg> messages = decrees.stream()
                    .map(decree -> decree.toCosmosMsg(authority.wallet()))
                    .toList();
            workspace
                    .navigator()
                    .go(new Route.NewProposal(
                            authority, Optional.of(new Draft("Change the abstractaccount module", "", messages))));
        });
    }

    void cancel() {
        workspace.navigator().go(Route.Fixed.ABSTRACT_ACCOUNTS);
    }

    private void submit(Supplier<ProposalFile> file) {
        Identity signer = proposer.get();
        if (signer == null) {
            activity().fail(new Refusal("A key must sign this. Add one under Keys."));
        } else {
            workspace
                    .dialogs()
                    .sign(
                            () -> session.authority().submit(file.get(), signer),
                            receipt -> done("It is the chain's governance proposal " + receipt.outcome() + "."));
        }
    }

    private void done(String news) {
        cancel();
        workspace.navigator().announce(news);
    }

    /** It takes what is typed now, and asks the chain only when it is called. */
    private Optional<Supplier<GovernanceFile>> proposal() {
        boolean worded = Field.allValid(title, summary, deposit);
        return decrees().filter(decrees -> worded).map(decrees -> {
            String typedTitle = title.get();
            String typedSummary = summary.get();
            String typedMetadata = metadata.get();
            Coin amount = deposit.get();
            return () -> session.authority().proposal(decrees, typedTitle, typedSummary, typedMetadata, amount);
        });
    }

    /** Nothing, and the reason on screen, unless the form is valid and changes something. */
    private Optional<List<Decree>> decrees() {
        activity().clear();
        List<Role> given = roles.stream().filter(role -> !role.isBlank()).toList();
        Stream<Field<?>> fields = Stream.concat(
                Stream.of(added, removed, gasBefore, gasAfter),
                given.stream().flatMap(role -> Stream.of(role.name, role.address)));
        if (!Field.allValid(fields.toArray(Field<?>[]::new))) {
            return Optional.empty();
        }
        try {
            List<Decree> decrees = new ArrayList<>();
            if (!added.get().isEmpty() || !removed.get().isEmpty()) {
                decrees.add(Decree.Support.of(added.get(), removed.get()));
            }
            given.forEach(role -> decrees.add(
                    new Decree.Appointment(role.directory, role.name.get().strip(), role.address.get())));
            way.get()
                    .orElseThrow()
                    .module()
                    .gasLimitsWith(gasBefore.get(), gasAfter.get())
                    .ifPresent(decrees::add);
            Authority.requireSome(decrees);
            return Optional.of(decrees);
        } catch (Refusal refusal) {
            activity().fail(refusal);
            return Optional.empty();
        }
    }

    private List<Uint64> notAdded(String typed) {
        List<Uint64> ids = DecreeText.codeIds(typed);
        return ids.isEmpty()
                ? ids
                : Decree.Support.of(added.value().orElse(List.of()), ids).removed();
    }

    private static Optional<Uint64> gasLimit(String typed) {
        return typed.isBlank() ? Optional.empty() : Optional.of(DecreeText.gasLimit(typed));
    }
}
