package org.caucus.wallet.decode;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.cosmos.proto.notary.MsgRegisterNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgRemoveNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgSetCurrencyConversionRate;
import org.caucus.cosmos.proto.notary.MsgSetEurPriceInUdt;
import org.caucus.cosmos.proto.notary.MsgSetNotarisationFeeRate;
import org.caucus.cosmos.proto.notary.MsgUpdateAdmin;
import org.caucus.cosmos.proto.notary.MsgUpdateNotarisedAsset;
import org.caucus.cosmos.proto.notary.MsgUpdateVerifierRoutes;
import org.caucus.cosmos.proto.notary.PostVerificationAction;
import org.caucus.cosmos.proto.notary.VerificationMechanism;
import org.caucus.cosmos.proto.vcv.RouteAndAdditionalReq;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.Invoice;
import org.caucus.protocol.notary.InvoiceUpdate;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.protocol.verifier.VerifierInstantiate;
import org.caucus.wallet.notary.AssetFile;
import org.caucus.wallet.notary.Figure;
import org.caucus.wallet.notary.Info;
import org.caucus.wallet.notary.InvoiceWords;
import org.caucus.wallet.notary.NotaryReader;
import org.caucus.wallet.notary.RouteName;
import org.caucus.wallet.notary.RouteWords;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Fact;

/** Reads the messages of the notary module. */
record NotaryActions(Scope scope) {

    /** Of a file's text. The exact JSON has all of it. */
    private static final int MAX_QUOTED = 1_000;

    Optional<Action> read(Message message) {
        if (!Anys.typeUrl(message).startsWith("/d.notary.")) {
            return Optional.empty();
        }
        if (scope.say().lookup().notary().filter(notary -> !notary.isServed()).isPresent()) {
            scope.raise(
                    Risk.severe(
                            Risk.Code.UNDECODED,
                            "This chain's notary, if it has one, is not the one that Caucus knows, and may read this message otherwise."));
        }
        if (message instanceof MsgNotarise notarise) {
            return Optional.of(notarisation(notarise));
        }
        if (message instanceof MsgUpdateNotarisedAsset update) {
            return Optional.of(update(update));
        }
        return management(message).or(() -> figures(message));
    }

    static List<Action> listed(List<Fact> facts) {
        return facts.stream().map(Action::of).toList();
    }

    private Action notarisation(MsgNotarise message) {
        ByteString data = message.getAssetData();
        Uint64 infoId = new Uint64(message.getNotaryInfoId());
        Optional<Info> info = info(infoId);
        Optional<Invoice> invoice = new AssetFile("", data)
                .asInvoice()
                .filter(unused -> info.map(Info::type).orElse(AssetType.INVOICE) == AssetType.INVOICE);

        List<Action> details = new ArrayList<>();
        details.add(Action.of("Asset id: " + AssetId.of(data)));
        invoice.ifPresent(bill ->
                details.addAll(listed(InvoiceWords.facts(bill, scope.say().labels()).stream()
                        .filter(fact -> !fact.name().equals("Owner"))
                        .toList())));
        details.add(Action.of(
                "Owner: " + scope.address(message.getOwner().isEmpty() ? message.getSender() : message.getOwner())));
        details.add(fee(message));
        PresentationActions presentations = new PresentationActions(scope);
        presentations.read("the sender", message.getCallerPresentation()).ifPresent(details::add);
        presentations.read("the file", message.getVerifierInput()).ifPresent(details::add);
        if (!message.getSalt().isEmpty()) {
            details.add(Action.of("The salt: " + WasmActions.raw(message.getSalt())));
        }
        info.ifPresent(found -> details.add(
                Action.of(found.title(), listed(found.facts(scope.say().labels())))));
        details.add(content(data));
        return Action.of(
                "Notarise %s under NotaryInfo %s".formatted(invoice.isPresent() ? "an invoice" : "a document", infoId),
                details);
    }

    private Action fee(MsgNotarise message) {
        if (!message.hasMaxNotariseFee()) {
            scope.raise(Risk.warning(
                    Risk.Code.LARGE_SPEND,
                    "The notary's fee has no cap, so it is whatever the rates make it at that moment."));
            return Action.of("Pay the notary's fee, without a cap");
        }
        Coin cap = Coin.fromProto(message.getMaxNotariseFee());
        return Action.of(
                cap.isZero()
                        ? "Pay no notary fee"
                        : "Pay a notary fee of at most " + scope.spent(List.of(cap)) + ", which is burned");
    }

    private Action content(ByteString data) {
        String size = String.format(Locale.ROOT, "Publish its %,d bytes", data.size());
        if (!data.isValidUtf8()) {
            return Action.of(size + ", which are not text");
        }
        String text = data.toStringUtf8();
        return text.length() <= MAX_QUOTED
                ? ProposalCall.quotation(size, text)
                : ProposalCall.quotation(size + ", which begin", text.substring(0, MAX_QUOTED));
    }

    private Action update(MsgUpdateNotarisedAsset message) {
        InvoiceUpdate update = InvoiceUpdate.read(message.getNewAssetData());
        scope.proofread(Json.parse(message.getNewAssetData()));
        List<Action> changes =
                new ArrayList<>(List.of(Action.of("Set its status to " + InvoiceWords.status(update.status()))));
        update.owner()
                .ifPresent(owner ->
                        changes.add(Action.of("Give it to " + scope.address(owner) + ", who alone can give it back")));
        update.operatorProxy()
                .ifPresent(operator ->
                        changes.add(Action.of("Let " + scope.address(operator) + " change its status and collateral")));
        update.issuanceId().ifPresent(id -> changes.add(ProposalCall.quotation("Set its issuance id", id)));
        update.collateralRef()
                .ifPresent(reference -> changes.add(ProposalCall.quotation("Set its collateral", reference)));
        return Action.of("Update the invoice " + AssetId.parse(message.getNotarisedAssetId()), changes);
    }

    private Optional<Action> management(Message message) {
        if (message instanceof MsgRegisterNotaryInfo register) {
            return Optional.of(registration(register));
        }
        if (message instanceof MsgUpdateVerifierRoutes update) {
            List<Action> routes = new ArrayList<>();
            if (update.hasCallerRouteAndAdditionalReq()) {
                routes.add(route("Whoever notarises", update.getCallerRouteAndAdditionalReq()));
            }
            if (update.hasAssetRouteAndAdditionalReq()) {
                routes.add(route("Each asset", update.getAssetRouteAndAdditionalReq()));
            }
            return Optional.of(
                    Action.of("Change the routes of NotaryInfo " + new Uint64(update.getNotaryInfoId()), routes));
        }
        if (message instanceof MsgUpdateAdmin update) {
            String admin = scope.address(update.getNewAdmin());
            String info = "NotaryInfo " + new Uint64(update.getNotaryInfoId());
            scope.raise(Risk.warning(
                    Risk.Code.ADMIN_CHANGE, admin + " alone then decides what is checked under " + info + "."));
            return Optional.of(Action.of("Make " + admin + " the admin of " + info));
        }
        return message instanceof MsgRemoveNotaryInfo removal
                ? Optional.of(Action.of("Remove NotaryInfo " + new Uint64(removal.getNotaryInfoId())
                        + " for good. Its assets stay, but no longer show what was checked"))
                : Optional.empty();
    }

    private Action registration(MsgRegisterNotaryInfo message) {
        List<Action> terms = new ArrayList<>();
        terms.add(Action.of("Its admin is "
                + scope.address(
                        message.getNotaryInfoAdmin().isEmpty() ? message.getSender() : message.getNotaryInfoAdmin())));
        terms.add(
                message.hasCallerRouteAndAdditionalReq()
                        ? route("Whoever notarises", message.getCallerRouteAndAdditionalReq())
                        : Action.of("Whoever notarises needs no credential"));
        if (message.getBindSender()) {
            terms.add(Action.of("That credential must name the sender, so nobody else can reuse it"));
        }
        terms.add(
                message.hasAssetRouteAndAdditionalReq()
                        ? route("Each asset", message.getAssetRouteAndAdditionalReq())
                        : Action.of("An asset needs no credential"));
        if (message.hasVerificationMechanism()) {
            VerificationMechanism mechanism = message.getVerificationMechanism();
            terms.add(contract(
                    "A new contract of code %s must approve each asset",
                    mechanism.getCodeId(), mechanism.getInitMsg()));
        }
        if (message.hasPostVerificationAction()) {
            PostVerificationAction action = message.getPostVerificationAction();
            String text = switch (action.getKind()) {
                case ACTION_MODE_INSTANTIATE -> "A contract of code %s is made for each asset";
                case ACTION_MODE_EXECUTE -> "A new contract of code %s is told of each asset";
                default -> throw new BadValueException("The action is of no known kind.");
            };
            terms.add(contract(text, action.getCodeId(), action.getInitMsg()));
        }
        String type = AssetType.withId(message.getAssetTypeId())
                .map(known -> known.label() + "s")
                .orElse("assets of type " + new Uint64(message.getAssetTypeId()));
        return Action.of("Register a NotaryInfo for " + type, terms);
    }

    private Action contract(String pattern, long code, ByteString message) {
        Uint64 id = new Uint64(code);
        List<Action> details = new ArrayList<>(
                List.of(Action.of("The code's checksum: " + scope.say().checksum(id))));
        if (!message.isEmpty()) {
            WasmActions.parse(scope, message).ifPresent(scope::mentionAll);
            details.add(Action.of("It is told: " + WasmActions.raw(message)));
        }
        return Action.of(pattern.replace("%s", id.toString()), details);
    }

    private Action route(String subject, RouteAndAdditionalReq message) {
        VerifierRoute route = VerifierRoute.of(message);
        List<Action> details = new ArrayList<>();
        if (route.verifierType().equals(VerifierInstantiate.TYPE)) {
            asking(notary -> notary.route(RouteName.of(route)))
                    .ifPresent(
                            live -> details.addAll(listed(live.facts(scope.say().labels()))));
        } else {
            details.add(ProposalCall.quotation("On the verifier of the type", route.verifierType()));
        }
        route.additional()
                .forEach(requirement ->
                        details.add(Action.of("Here it also requires that " + RouteWords.of(requirement))));
        return Action.of(
                "%s needs a credential that passes route %s of %s"
                        .formatted(subject, route.routeId(), scope.address(route.appAddr())),
                details);
    }

    private Optional<Action> figures(Message message) {
        if (message instanceof MsgSetCurrencyConversionRate rate) {
            return Optional.of(Action.of("Have the notary count 1 %s as %s EUR"
                    .formatted(rate.getCurrency(), Decimal.parse(rate.getRate()))));
        }
        if (message instanceof MsgSetEurPriceInUdt price) {
            return Optional.of(Action.of("Have the notary count 1 EUR as "
                    + Figure.priceWords(
                            Decimal.parse(price.getPrice()), scope.say().network())));
        }
        return message instanceof MsgSetNotarisationFeeRate rate
                ? Optional.of(Action.of("Set the notary's fee to "
                        + Decimal.parse(rate.getRate()).percent() + " of an invoice's value"))
                : Optional.empty();
    }

    private Optional<Info> info(Uint64 id) {
        return asking(notary -> notary.info(id));
    }

    /** What the chain adds is only background, and the message is read without it. */
    private <T> Optional<T> asking(Function<NotaryReader, Optional<T>> question) {
        try {
            return scope.say().lookup().notary().flatMap(question);
        } catch (Refusal notTold) {
            return Optional.empty();
        }
    }
}
