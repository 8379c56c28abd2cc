package org.caucus.ui.network;

import java.time.Duration;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.FileNames;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.files.FileKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Durations;

/** The network, and in the sandbox its faucet, clock, relayer and roles. */
public final class NetworkViewModel extends Screen {

    final Network network;
    final AddressBook book;
    final Optional<CodesViewModel> codes;
    final Optional<RelayerViewModel> relayer;
    final StringProperty time = new SimpleStringProperty("");
    final Field<Address> address;
    final Activity lookUp;
    final StringProperty balance = new SimpleStringProperty("");
    final Field<Duration> jump = new Field<>("1 day", Durations::parse);

    public NetworkViewModel(Workspace workspace) {
        super(workspace);
        this.network = workspace.network();
        this.book = new AddressBook(network);
        this.address = book.field("");
        this.lookUp = workspace.newActivity();
        this.codes = network.factory() == null ? Optional.of(new CodesViewModel(workspace, book)) : Optional.empty();
        this.relayer = network.isSandbox() ? Optional.of(new RelayerViewModel(workspace)) : Optional.empty();
        address.text().addListener((unused, old, typed) -> {
            lookUp.cancel();
            balance.set("");
        });
    }

    @Override
    public void show() {
        codes.ifPresent(Screen::show);
        activity().refresh(() -> AddressBook.Contents.of(session), contents -> {
            book.fill(contents);
            refresh();
        });
    }

    @Override
    public void refresh() {
        codes.ifPresent(Screen::refresh);
        relayer.ifPresent(Screen::refresh);
        if (network.isSandbox()) {
            activity()
                    .refresh(
                            session::latest,
                            latest -> time.set("It is " + Durations.moment(latest.time()) + ", at block "
                                    + latest.height() + "."));
        }
    }

    @Override
    public void hide() {
        super.hide();
        lookUp.cancel();
        codes.ifPresent(Screen::hide);
        relayer.ifPresent(Screen::hide);
    }

    void edit() {
        workspace.navigator().go(Route.Fixed.EDIT_NETWORK);
    }

    void exportTrust() {
        activity()
                .read(
                        "Reading the validators…",
                        () -> session.prover().trust(),
                        trust -> workspace
                                .dialogs()
                                .chooseFileToSave("Export a trust file", FileNames.of(network.name(), FileKind.TRUST))
                                .ifPresent(
                                        file -> activity()
                                                .write(
                                                        "Saving…",
                                                        () -> trust.write(file),
                                                        () -> workspace
                                                                .navigator()
                                                                .announce(
                                                                        "Open " + file.getFileName()
                                                                                + " on the offline machine, to pin this network there."))));
    }

    void remove() {
        workspace
                .dialogs()
                .confirm(
                        "Remove " + network.name() + "?",
                        "Nothing changes on the chain. Your accounts there come back if you add it again under the same name.",
                        "Remove",
                        () -> activity()
                                .write(
                                        "Removing…",
                                        () -> workspace.caucus().networks().remove(network),
                                        () -> {
                                            workspace
                                                    .navigator()
                                                    .announce("The network " + network.name() + " is removed.");
                                            workspace.navigator().connect(Network.SANDBOX, Route.Fixed.HOME);
                                        }));
    }

    void lookUp() {
        if (Field.allValid(address)) {
            Address holder = address.get();
            lookUp.read(
                    "Reading the balance…",
                    () -> session.funds().balances(holder),
                    held -> balance.set("It holds " + network.amounts().format(held.list()) + "."));
        }
    }

    void faucet() {
        if (Field.allValid(address)) {
            balance.set("");
            workspace.askFaucet(activity(), address.get(), book.labels().get().brief(address.get()));
        }
    }

    void makeFactoryOwner() {
        grant(SandboxControls.Role.FACTORY_OWNER, "now owns the Factory");
    }

    void makeAbstractAccountAuthority() {
        grant(SandboxControls.Role.ABSTRACT_ACCOUNT_AUTHORITY, "is now the abstractaccount module's authority");
    }

    private void grant(SandboxControls.Role role, String outcome) {
        if (Field.allValid(address)) {
            Address holder = address.get();
            activity()
                    .write(
                            "Handing over…",
                            () -> session.sandbox().grantRole(role, holder),
                            () -> workspace
                                    .navigator()
                                    .announce(book.labels().get().brief(holder) + " " + outcome + "."));
        }
    }

    void advanceClock() {
        if (Field.allValid(jump)) {
            Duration by = jump.get();
            activity()
                    .write(
                            "Moving the clock…",
                            () -> session.sandbox().advanceClock(by),
                            block -> workspace
                                    .navigator()
                                    .announce("In the sandbox it is now " + Durations.moment(block.time()) + "."));
        }
    }
}
