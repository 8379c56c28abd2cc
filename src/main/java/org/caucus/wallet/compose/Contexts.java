package org.caucus.wallet.compose;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.caucus.cosmos.Address;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;

/** Reads where a composition's actions would run. */
public record Contexts(
        Network network,
        Node node,
        Accounts accounts,
        Hosts hosts,
        Function<Account, List<Address>> controllers,
        Supplier<Labels> labels) {

    /** On the account's own chain, or with a controller on that one's host. */
    Context of(Account account, Optional<Address> controller) {
        AccountState state = accounts.state(account);
        List<Address> kept = controllers.apply(account);
        if (controller.isEmpty()) {
            return new Context(
                    network,
                    node,
                    labels.get(),
                    account.wallet(),
                    state.balances(),
                    state.restrictions(),
                    state,
                    kept,
                    Optional.empty());
        }
        Controller through = Controller.read(node, controller.get());
        through.whyCannotSend().ifPresent(reason -> {
            throw new Refusal(reason);
        });
        Address sender = through.account().orElseThrow();
        return hosts.read(
                        through,
                        host -> new Context(
                                host.network(),
                                host.node(),
                                host.labels(),
                                sender,
                                host.node().balances(sender),
                                Restrictions.NONE,
                                state,
                                kept,
                                Optional.of(through)))
                .orElseThrow(() -> new Refusal(
                        "Addresses and amounts are checked against the host. " + Hosts.whyUnreached(through)));
    }
}
