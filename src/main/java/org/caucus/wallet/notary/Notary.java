package org.caucus.wallet.notary;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.AssetType;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;

/** The notary's use cases. Each is refused on a chain whose notary is not the one that Caucus knows. */
public record Notary(Network network, Node node, Transactions transactions, Supplier<Labels> labels) {

    public NotaryReader reader() {
        return new NotaryReader(node).requireServed();
    }

    public Finding check(AssetId id) {
        return new Finding(id, reader().asset(id), Optional.empty());
    }

    public Finding check(AssetFile file) {
        Finding exact = check(file.id());
        return exact.asset().isPresent()
                ? exact
                : new Finding(exact.id(), Optional.empty(), reader().lookalikeOf(file));
    }

    public Quote quote(AssetFile file, AssetType type) {
        return Quote.of(file, type, reader(), network);
    }

    /** In the sandbox only. Its validity counts from the chain's time, which may have been moved. */
    public Credential issueForTesting(SampleIssuer.Terms terms) {
        SampleIssuer.requirePlayMoney(network);
        return SampleIssuer.issue(terms, node.latest().time());
    }

    /** What an account would order, for its members to vote on. */
    public Orders ordersOf(Account account) {
        return new Orders(network, reader(), labels.get(), account.wallet(), true);
    }

    /** Its outcome is the id of the NotaryInfo that it registers, if it does. */
    public PreparedTx<Optional<Uint64>> prepare(Identity signer, Function<Orders, Order> writing) {
        Order order = writing.apply(new Orders(network, reader(), labels.get(), signer.address(), false));
        return transactions.prepare(
                new Intent<>(order.heading(), signer, List.of(order.message()), order.notes(), Notary::registeredIn)
                        .carrying(order.options()));
    }

    /** A typed event's values are JSON, in which such a number is quoted. */
    private static Optional<Uint64> registeredIn(TxResult result) {
        return result.events().stream()
                .filter(event -> event.type().equals("d.notary.v1.EventRegisterNotaryInfo"))
                .flatMap(event -> event.value("id").stream())
                .map(quoted -> Uint64.parse(quoted.replace("\"", "")))
                .findFirst();
    }
}
