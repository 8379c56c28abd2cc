package org.caucus.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.notary.NotaryText;
import org.caucus.wallet.notary.Order;
import org.caucus.wallet.notary.Orders;
import org.caucus.wallet.notary.RouteName;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** In whose name an order of the notary is given: the key's own, or by a proposal an account's. */
final class Orderer {

    private record Done(
            TxHash txHash,
            long height,
            @OmittedIfNull @Nullable Uint64 notaryInfoId,
            @OmittedIfNull @Nullable String assetId) {}

    @Option(names = "--account", paramLabel = "ACCOUNT", description = "Propose that this account does it.")
    @Nullable
    String account;

    void give(Invocation invocation, Signing signing, Function<Orders, Order> writing) {
        give(invocation, signing, writing, Optional.empty());
    }

    void give(Invocation invocation, Signing signing, Function<Orders, Order> writing, Optional<AssetId> asset) {
        Session session = invocation.session();
        Identity signer = signing.signer(session);
        if (account != null) {
            Account acting = invocation.account(account);
            Order order = writing.apply(session.notary().ordersOf(acting));
            signing.carryOut(
                    invocation,
                    session.voting().propose(acting, order, signer),
                    receipt -> ProposalJson.report(invocation, receipt));
            return;
        }
        signing.carryOut(
                invocation,
                session.notary().prepare(signer, writing),
                receipt -> invocation
                        .print()
                        .result(
                                new Done(
                                        receipt.hash(),
                                        receipt.height(),
                                        receipt.outcome().orElse(null),
                                        asset.map(AssetId::toString).orElse(null)),
                                receipt.outcome()
                                        .map(id -> "It is NotaryInfo " + id + ".")
                                        .or(() -> asset.map(id -> "Its asset id is " + id + "."))
                                        .orElse("Done.")));
    }

    static RouteName route(String place, String typed, Orders orders) {
        return Refusal.about(
                place,
                () -> RouteName.parse(
                        typed, orders.sender(), app -> orders.labels().resolve(orders.network(), app)));
    }

    static List<Requirement> criteria(String option, List<String> typed) {
        return typed.stream()
                .map(text -> Refusal.about(option + " " + SafeText.line(text), () -> NotaryText.requirement(text)))
                .toList();
    }
}
