package org.caucus.ui.composer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Destination;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** Who runs the actions: the account itself, or one of its interchain accounts by a packet. */
final class DestinationViewModel {

    /** One to choose. */
    record Runner(String name, Optional<Address> controller) {}

    final ObservableList<Runner> runners = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Runner> runner = new SimpleObjectProperty<>();
    final Field<Optional<Uint64>> timeout = new Field<>("", Destination::seconds);
    final Field<String> memo = new Field<>("", typed -> typed);

    /** It asks the chain. */
    static List<Runner> runnersOf(Session session, Account account) {
        Stream<Runner> abroad = session.interchain().controllers(account).stream()
                .map(controller -> new Runner(
                        "Its interchain account on " + controller.hostName()
                                + controller
                                        .account()
                                        .map(address -> " (" + Phrases.shortened(address) + ")")
                                        .orElse(""),
                        Optional.of(controller.address())));
        return Stream.concat(Stream.of(new Runner(account.name() + ", on this chain", Optional.empty())), abroad)
                .toList();
    }

    Optional<Address> controller() {
        return Optional.ofNullable(runner.get()).flatMap(Runner::controller);
    }

    Optional<Destination> destination() {
        return controller()
                .map(address -> new Destination(
                        address, timeout.text().get(), memo.text().get()));
    }

    void set(Composition composition) {
        Optional<Address> controller = composition.controller();
        if (runners.stream().noneMatch(each -> each.controller().equals(controller))) {
            runners.add(new Runner(
                    "The interchain account of "
                            + controller.map(Phrases::shortened).orElse(""),
                    controller));
        }
        runners.stream()
                .filter(each -> each.controller().equals(controller))
                .findFirst()
                .ifPresent(runner::set);
        Optional<Destination> destination = Optional.ofNullable(composition.destination());
        timeout.text().set(destination.map(Destination::timeout).orElse(""));
        memo.text().set(destination.map(Destination::memo).orElse(""));
    }

    boolean validate() {
        return controller().isEmpty() || Field.allValid(timeout);
    }
}
