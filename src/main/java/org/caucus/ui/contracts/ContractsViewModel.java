package org.caucus.ui.contracts;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.code.ContractTerms;
import org.caucus.wallet.code.Contracts;
import org.caucus.wallet.code.Excerpt;
import org.caucus.wallet.code.Instance;
import org.caucus.wallet.code.StoredCode;
import org.caucus.wallet.schema.Addressee;

/** The network's codes, and the contracts of the one that is open. */
public final class ContractsViewModel extends Screen {

    /**
     * A code and its contracts.
     *
     * @param sought the one of them that was asked for, which is then shown alone
     */
    record Opened(StoredCode code, Optional<Address> sought, Paged<Instance> instances) {}

    final Paged<StoredCode> codes;
    final ObjectProperty<Optional<Opened>> opened = new SimpleObjectProperty<>(Optional.empty());
    final AddressBook book;
    final Field<Addressee> sought;

    private final Optional<Addressee> first;

    public ContractsViewModel(Workspace workspace, Route.Contracts route) {
        super(workspace);
        this.first = route.opened();
        this.book = new AddressBook(workspace.network());
        this.codes = new Paged<>(workspace.newActivity(), "Reading the codes…", session.contracts()::codes);
        this.sought = new Field<>(
                "",
                typed -> ContractTerms.addressee(
                        typed, name -> book.labels().get().resolve(workspace.network(), name)),
                book.labels());
        codes.items.subscribe(this::openNewest);
    }

    @Override
    public void show() {
        activity().load("Reading your names…", () -> AddressBook.Contents.of(session), names -> {
            book.fill(names);
            first.ifPresent(this::open);
            codes.load();
        });
    }

    @Override
    public void refresh() {
        codes.refresh();
        opened.get().ifPresent(open -> open.instances().refresh());
    }

    @Override
    public void hide() {
        super.hide();
        codes.activity.cancel();
        opened.get().ifPresent(open -> open.instances().activity.cancel());
    }

    void find() {
        if (Field.allValid(sought)) {
            open(sought.get());
        }
    }

    void open(StoredCode code) {
        activity().cancel();
        activity().clear();
        display(code, Optional.empty());
    }

    void go(Route route) {
        workspace.navigator().go(route);
    }

    private void openNewest() {
        if (first.isEmpty() && opened.get().isEmpty() && !activity().busy().get()) {
            codes.items.stream().findFirst().ifPresent(code -> display(code, Optional.empty()));
        }
    }

    private void open(Addressee wanted) {
        Contracts contracts = session.contracts();
        if (wanted instanceof Addressee.Contract contract) {
            activity()
                    .read(
                            "Reading the contract…",
                            () -> contracts.code(
                                    contracts.instance(contract.address()).codeId()),
                            code -> display(code, Optional.of(contract.address())));
        } else {
            activity()
                    .read(
                            "Reading the code…",
                            () -> contracts.code(((Addressee.Code) wanted).id()),
                            code -> display(code, Optional.empty()));
        }
    }

    private void display(StoredCode code, Optional<Address> only) {
        Contracts contracts = session.contracts();
        Paged<Instance> instances = new Paged<>(
                workspace.newActivity(),
                "Reading its contracts…",
                page -> only.map(address -> new Excerpt<>(List.of(contracts.instance(address)), Optional.empty()))
                        .orElseGet(() -> contracts.instances(code.codeId(), page)));
        opened.get().ifPresent(before -> before.instances().activity.cancel());
        opened.set(Optional.of(new Opened(code, only, instances)));
        instances.load();
    }
}
