package org.caucus.wallet.notary;

import com.google.protobuf.Any;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.protocol.notary.Invoice;
import org.caucus.protocol.notary.PresentationOption;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.sdjwt.SdJwt;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Amounts;

/**
 * A file that is to be notarised.
 *
 * @param owner if absent, the one that the invoice names, or else the sender
 * @param cap the most that the notary may take; if absent, today's fee
 * @param caller the sender's credential
 * @param voucher the credential that vouches for the file
 */
public record Notarisation(
        Uint64 infoId,
        AssetFile file,
        Optional<Address> owner,
        Optional<Coin> cap,
        Optional<Disclosing> caller,
        Optional<Disclosing> voucher) {

    Order orderOf(Orders orders) {
        NotaryReader reader = orders.reader();
        Info info = reader.requireInfo(infoId);
        Quote quote = Quote.of(file, info.type(), reader, orders.network());
        reader.asset(quote.id()).ifPresent(taken -> {
            throw new Refusal(file.name() + " is notarised already, under NotaryInfo " + taken.infoId() + ".");
        });
        BlockInfo now = reader.node().latest();
        Optional<SdJwt> ofCaller =
                presented("caller", info.caller(), caller, gate -> info.ofCaller(gate, orders.sender()), now);
        Optional<SdJwt> ofAsset =
                presented("asset", info.asset(), voucher, gate -> gate.route().ofAsset(quote.id()), now);

        MsgNotarise.Builder message = MsgNotarise.newBuilder()
                .setSender(orders.sender().toString())
                .setNotaryInfoId(infoId.bits())
                .setAssetData(file.data())
                .setOwner(ownerOf(quote, orders).toString())
                .setMaxNotariseFee(
                        capOver(quote.fee(), orders.network().amounts()).toProto());
        ofAsset.map(SdJwt::bytes).ifPresent(message::setVerifierInput);
        ofCaller.filter(unused -> orders.byProposal()).map(SdJwt::bytes).ifPresent(message::setCallerPresentation);
        List<Any> options =
                ofCaller.filter(unused -> !orders.byProposal()).map(SdJwt::bytes).map(PresentationOption::of).stream()
                        .toList();
        return Order.of("Notarise " + file.name(), message.build(), options, notes(orders, quote));
    }

    private Optional<SdJwt> presented(
            String role,
            Optional<Gate> gate,
            Optional<Disclosing> given,
            Function<Gate, List<Requirement>> added,
            BlockInfo now) {
        if (gate.isPresent() != given.isPresent()) {
            throw new Refusal(
                    gate.isPresent()
                            ? "NotaryInfo %s needs a credential for its %s route.".formatted(infoId, role)
                            : "NotaryInfo %s has no %s route, so that credential would be published for nothing. Leave it out."
                                    .formatted(infoId, role));
        }
        return given.map(credential -> Refusal.about(
                "The " + role + "'s credential",
                () -> credential.passing(gate.orElseThrow(), added.apply(gate.orElseThrow()), now)));
    }

    private Address ownerOf(Quote quote, Orders orders) {
        Optional<Address> named = quote.invoice().flatMap(Invoice::owner);
        if (named.isPresent() && owner.isPresent() && !named.equals(owner)) {
            throw new Refusal("The invoice names " + orders.labels().full(named.get())
                    + " as its owner, so it cannot have another.");
        }
        return Refusal.about(
                "The owner",
                () -> owner.or(() -> named)
                        .orElse(orders.sender())
                        .requirePrefix(orders.network().prefix()));
    }

    private Coin capOver(Coin fee, Amounts amounts) {
        Coin limit = cap.orElse(fee);
        if (!limit.denom().equals(fee.denom())) {
            throw new Refusal(
                    "The notary's fee is in " + amounts.token(fee.denom()).symbol() + ", and so must its cap be.");
        }
        if (limit.amount().compareTo(fee.amount()) < 0) {
            throw new Refusal("The notary's fee is %s, which is over the cap of %s."
                    .formatted(amounts.format(fee), amounts.format(limit)));
        }
        return limit;
    }

    private List<Note> notes(Orders orders, Quote quote) {
        List<Note> notes = new ArrayList<>();
        String published = "The whole file becomes public"
                + (orders.byProposal()
                        ? " as soon as this is proposed, and anyone could then notarise it first."
                        : ".");
        notes.add(Note.warning(
                published + (caller.isPresent() || voucher.isPresent() ? " " + Credential.PUBLIC_FOR_GOOD : "")));
        orders.reader()
                .lookalikeOf(file)
                .ifPresent(other -> notes.add(Note.warning(
                        "The same text is notarised already, as " + other + ". " + AssetFile.EXACT_BYTES)));
        if (orders.byProposal() && !quote.fee().isZero()) {
            notes.add(Note.info(
                    "The fee is worked out again at execution, which fails if the rates have taken it over the cap."));
        }
        notes.add(Note.info("Keep " + file.name() + " as it is. " + AssetFile.EXACT_BYTES));
        return notes;
    }
}
