package org.caucus.ui.abstractaccount;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coins;
import org.caucus.keys.store.Keystore;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.abstractaccount.AbstractAccounts;
import org.caucus.wallet.abstractaccount.Blueprint;
import org.caucus.wallet.abstractaccount.Site;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The registration of an abstract account, whose address shows before anything is signed. */
public final class RegisterViewModel extends Screen {

    enum Kind {
        ONE_KEY,
        SEVERAL_KEYS,
        OTHER_CODE
    }

    private record Loaded(List<Identity> identities, List<AbstractAccounts.Code> codes) {}

    final Field<String> name = Field.checked(Keystore::checkName);
    final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.ONE_KEY);
    final Field<String> key = Field.required("Enter a key.");
    final Field<List<String>> keys = new Field<>("", RegisterViewModel::lines);
    final Field<Integer> threshold = new Field<>("2", this::threshold, keys.text());
    final ObservableList<AbstractAccounts.Code> codes = FXCollections.observableArrayList();
    final ObjectProperty<AbstractAccounts.@Nullable Code> code = new SimpleObjectProperty<>();
    final Field<ByteString> message = new Field<>("{}", Blueprint::message);
    final Field<Coins> funds;
    final Field<String> salt = new Field<>("", Site::checkSalt);
    final ObservableList<Identity> creators = FXCollections.observableArrayList();
    final ObservableList<Identity> ownKeys = FXCollections.observableArrayList();
    final ObjectProperty<Identity> creator = new SimpleObjectProperty<>();
    final ObjectProperty<Optional<Site>> site = new SimpleObjectProperty<>(Optional.empty());
    final Activity predicting;

    public RegisterViewModel(Workspace workspace) {
        super(workspace);
        this.predicting = workspace.newActivity();
        this.funds = new Field<>(
                "",
                typed -> typed.isBlank()
                        ? Coins.NONE
                        : Coins.of(workspace.network().amounts().parse(typed)));
        Stream.<ObservableValue<?>>of(kind, code, salt.text(), creator)
                .forEach(part -> part.addListener((unused, old, latest) -> predict()));
    }

    @Override
    public void show() {
        activity()
                .load(
                        "Asking the chain…",
                        () -> new Loaded(
                                session.identities(), session.abstractAccounts().supported()),
                        loaded -> {
                            update(creators, loaded.identities());
                            update(
                                    ownKeys,
                                    loaded.identities().stream()
                                            .filter(identity ->
                                                    identity.publicKey().isPresent())
                                            .toList());
                            update(codes, loaded.codes());
                            codes.stream()
                                    .min(Comparator.comparing(
                                            each -> each.builtin().isPresent()))
                                    .ifPresent(code::set);
                            creators.stream()
                                    .min(Comparator.comparing(identity -> !identity.canSign()))
                                    .ifPresent(creator::set);
                        });
    }

    @Override
    public boolean holdsInput() {
        return !name.isBlank() || !key.isBlank() || !keys.isBlank();
    }

    @Override
    public void hide() {
        super.hide();
        predicting.cancel();
    }

    String feeSymbol() {
        return workspace.network().feeToken().symbol();
    }

    void use(Identity own) {
        if (kind.get() == Kind.ONE_KEY) {
            key.text().set(own.name());
        } else {
            keys.text().set((keys.text().get().strip() + "\n" + own.name()).strip());
        }
    }

    void review() {
        Identity signer = creator.get();
        boolean valid = switch (kind.get()) {
            case ONE_KEY -> Field.allValid(name, key, funds, salt);
            case SEVERAL_KEYS -> Field.allValid(name, keys, threshold, funds, salt);
            case OTHER_CODE -> Field.allValid(name, message, funds, salt);
        };
        if (signer == null) {
            activity().fail(new Refusal("A key must sign this. Add one under Keys."));
        } else if (codes.isEmpty()) {
            activity().fail(new Refusal("The chain supports no code as a proxy."));
        } else if (valid) {
            register(signer, blueprint());
        }
    }

    void cancel() {
        workspace.navigator().go(Route.Fixed.ABSTRACT_ACCOUNTS);
    }

    private void register(Identity signer, Supplier<Blueprint> blueprint) {
        String typedName = name.get();
        String typedSalt = salt.get();
        Coins given = funds.get();
        workspace
                .dialogs()
                .sign(
                        () -> session.abstractAccounts().register(typedName, blueprint.get(), typedSalt, given, signer),
                        receipt -> {
                            cancel();
                            workspace
                                    .navigator()
                                    .announce(receipt.outcome().name() + " is registered, and among your signers.");
                        });
    }

    /** It takes what is typed now, and asks the chain only when it is called. */
    private Supplier<Blueprint> blueprint() {
        AbstractAccounts accounts = session.abstractAccounts();
        if (kind.get() == Kind.ONE_KEY) {
            String typed = key.get();
            return () -> accounts.withKey(Refusal.about("The key", () -> accounts.publicKey(typed)));
        }
        if (kind.get() == Kind.SEVERAL_KEYS) {
            List<String> typed = keys.get();
            int needed = threshold.get();
            return () -> accounts.withKeys(accounts.publicKeys(typed), needed);
        }
        Blueprint typed =
                Blueprint.of(requireNonNull(code.get()).id(), message.text().get());
        return () -> typed;
    }

    private void predict() {
        predicting.cancel();
        predicting.clear();
        site.set(Optional.empty());
        Identity signer = creator.get();
        AbstractAccounts.Code chosen = code.get();
        if (signer == null || chosen == null || salt.value().isEmpty()) {
            return;
        }
        Kind typedKind = kind.get();
        String typedSalt = salt.get();
        AbstractAccounts accounts = session.abstractAccounts();
        predicting.refresh(
                () -> accounts.site(
                        signer.address(),
                        switch (typedKind) {
                            case ONE_KEY -> accounts.codeOf(BuiltinProxy.KEY);
                            case SEVERAL_KEYS -> accounts.codeOf(BuiltinProxy.THRESHOLD);
                            case OTHER_CODE -> chosen.id();
                        },
                        typedSalt),
                found -> site.set(Optional.of(found)));
    }

    private int threshold(String typed) {
        int count = keys.value().map(List::size).orElse(Proxy.Threshold.MAX_KEYS);
        if (!typed.strip().matches("[1-9][0-9]{0,2}") || Integer.parseInt(typed.strip()) > count) {
            throw new BadValueException("Enter a number from 1 to the number of keys.");
        }
        return Integer.parseInt(typed.strip());
    }

    private static List<String> lines(String typed) {
        if (typed.isBlank()) {
            throw new BadValueException("Enter the keys, one on each line.");
        }
        return typed.lines().filter(line -> !line.isBlank()).toList();
    }
}
