package org.caucus.wallet.notary;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.AssetInvoice;
import org.caucus.cosmos.proto.notary.MsgRemoveNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgUpdateAdmin;
import org.caucus.cosmos.proto.notary.MsgUpdateNotarisedAsset;
import org.caucus.cosmos.proto.notary.MsgUpdateVerifierRoutes;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.InvoiceUpdate;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.protocol.verifier.PackedRequirements;
import org.caucus.protocol.verifier.RouteDefinition;
import org.caucus.protocol.verifier.RouteRequirements;
import org.caucus.protocol.verifier.VerifierExecute;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;

/**
 * Writes one sender's orders, and refuses those that the chain would.
 *
 * @param byProposal whether the sender is an account, whose contract cannot use extension options
 */
public record Orders(Network network, NotaryReader reader, Labels labels, Address sender, boolean byProposal) {

    /** A route under the sender's own address, with a number that is free. */
    public Order addRoute(Uint64 id, RoutePlan plan) {
        RouteName name = new RouteName(sender, id);
        if (reader.route(name).isPresent()) {
            throw new Refusal(
                    "There is a " + name.words(labels) + " already. Give another number, or change that one.");
        }
        return setRoute(name, plan);
    }

    /** Adds the route, or replaces it but for its revocations. */
    public Order setRoute(RouteName name, RoutePlan plan) {
        if (plan.keeping(List.of()).issuerPubkeys().containsValue(SampleIssuer.key())) {
            SampleIssuer.requirePlayMoney(network);
        }
        List<LiveRoute> siblings = reader.routesOf(name.app());
        if (siblings.isEmpty()) {
            return toVerifier(
                    "Set up route " + name.id(),
                    new VerifierExecute.Register(
                            name.app(), List.of(RouteDefinition.of(name.id(), plan.keeping(List.of())))));
        }
        requireAdmin(siblings.get(0).admin(), "the routes of " + labels.full(name.app()));
        Optional<LiveRoute> old =
                siblings.stream().filter(route -> route.name().equals(name)).findFirst();
        RouteRequirements wanted = plan.keeping(
                old.flatMap(route -> route.requirements().revoked()).orElse(List.of()));
        return toVerifier(
                (old.isPresent() ? "Replace" : "Set up") + " route " + name.id(),
                new VerifierExecute.Update(name.app(), name.id(), PackedRequirements.of(wanted)));
    }

    public Order removeRoute(RouteName name) {
        ownRoute(name);
        Order removal =
                toVerifier("Delete route " + name.id(), new VerifierExecute.Update(name.app(), name.id(), null));
        List<Note> notes = reader.infos().stream()
                .filter(info ->
                        info.gates().anyMatch(gate -> RouteName.of(gate.route()).equals(name)))
                .map(info -> Note.warning(
                        "NotaryInfo " + info.id() + " uses this route, so nothing can then be notarised under it."))
                .toList();
        return new Order(removal.heading(), removal.message(), List.of(), notes);
    }

    public Order revoke(RouteName name, List<Uint64> revoked, List<Uint64> restored) {
        if (ownRoute(name).requirements().revoked().isEmpty()) {
            throw new Refusal("This route has no revocation list. Change the route to give it one.");
        }
        if (revoked.isEmpty() && restored.isEmpty()) {
            throw new Refusal("It would change nothing. Give the number of a credential.");
        }
        if (!Collections.disjoint(revoked, restored)) {
            throw new Refusal("A credential cannot be both revoked and restored.");
        }
        return toVerifier(
                "Change the revocation list of route " + name.id(),
                new VerifierExecute.UpdateRevocationList(
                        name.app(), new VerifierExecute.Revocations(name.id(), revoked, restored)));
    }

    public Order register(InfoPlan plan) {
        requireRoutes(plan.caller(), plan.asset());
        return Order.of("Register a NotaryInfo", plan.sentBy(sender, network));
    }

    /** A route that is not given stays. */
    public Order changeRoutes(Uint64 id, Optional<VerifierRoute> caller, Optional<VerifierRoute> asset) {
        requireOwnInfo(id);
        if (caller.isEmpty() && asset.isEmpty()) {
            throw new Refusal("It would change nothing. Give a caller route or an asset route.");
        }
        requireRoutes(caller, asset);
        MsgUpdateVerifierRoutes.Builder message = MsgUpdateVerifierRoutes.newBuilder()
                .setSender(sender.toString())
                .setNotaryInfoId(id.bits());
        caller.map(VerifierRoute::toProto).ifPresent(message::setCallerRouteAndAdditionalReq);
        asset.map(VerifierRoute::toProto).ifPresent(message::setAssetRouteAndAdditionalReq);
        return Order.of("Change the routes of NotaryInfo " + id, message.build());
    }

    public Order handOver(Uint64 id, Address admin) {
        requireOwnInfo(id);
        return Order.of(
                "Hand over NotaryInfo " + id,
                MsgUpdateAdmin.newBuilder()
                        .setSender(sender.toString())
                        .setNotaryInfoId(id.bits())
                        .setNewAdmin(admin.toString())
                        .build());
    }

    public Order remove(Uint64 id) {
        requireOwnInfo(id);
        return Order.of(
                "Remove NotaryInfo " + id,
                MsgRemoveNotaryInfo.newBuilder()
                        .setSender(sender.toString())
                        .setNotaryInfoId(id.bits())
                        .build());
    }

    public Order notarise(Notarisation wanted) {
        return wanted.orderOf(this);
    }

    public Order update(AssetId id, InvoiceChange change) {
        Asset asset = reader.asset(id).orElseThrow(() -> new Refusal(id + " is not notarised."));
        AssetInvoice invoice =
                asset.invoice().orElseThrow(() -> new Refusal("This is a document, and only invoices can be updated."));
        InvoiceUpdate update = change.of(invoice);
        if (!update.isAllowed(sender, invoice)) {
            throw new Refusal("Only its owner, " + labels.full(asset.owner())
                    + ", can do that. An operator can change the status and the collateral.");
        }
        if (update.appliedTo(invoice).equals(invoice)) {
            throw new Refusal("It would change nothing.");
        }
        return Order.of(
                "Update an invoice",
                MsgUpdateNotarisedAsset.newBuilder()
                        .setSender(sender.toString())
                        .setNotarisedAssetId(id.toString())
                        .setNewAssetData(update.toJson())
                        .build());
    }

    public Order set(Figure figure, Decimal value) {
        requireAdmin(reader.authority(), "the notary's rates");
        return Order.of("Set a rate of the notary", figure.setting(value, sender));
    }

    private Order toVerifier(String heading, VerifierExecute message) {
        return new Order(heading, CosmosMsg.execute(reader.verifier(), message), List.of(), List.of());
    }

    private void requireRoutes(Optional<VerifierRoute> caller, Optional<VerifierRoute> asset) {
        Stream.concat(caller.stream(), asset.stream()).map(RouteName::of).forEach(this::existing);
    }

    private LiveRoute existing(RouteName name) {
        return reader.route(name).orElseThrow(() -> new Refusal("The verifier has no " + name.words(labels) + "."));
    }

    private LiveRoute ownRoute(RouteName name) {
        LiveRoute route = existing(name);
        requireAdmin(route.admin(), name.words(labels));
        return route;
    }

    private void requireOwnInfo(Uint64 id) {
        requireAdmin(reader.requireInfo(id).admin(), "NotaryInfo " + id);
    }

    private void requireAdmin(Address admin, String subject) {
        if (!admin.equals(sender)) {
            throw new Refusal("Only " + labels.full(admin) + " can change " + subject + ".");
        }
    }
}
