package org.caucus.wallet.notary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.AssetDocument;
import org.caucus.cosmos.proto.notary.AssetInvoice;
import org.caucus.cosmos.proto.notary.NotarisedAsset;
import org.caucus.protocol.notary.AssetId;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * Something that is notarised.
 *
 * @param invoice absent for a document
 * @param info the NotaryInfo as it is now; absent if it has been removed
 */
public record Asset(
        AssetId id,
        Address owner,
        String status,
        Optional<AssetInvoice> invoice,
        Uint64 infoId,
        Uint64 height,
        Optional<Info> info) {

    static Asset of(AssetId id, NotarisedAsset stored, Optional<Info> info) {
        if (!stored.hasAssetInvoice() && !stored.hasAssetDocument()) {
            throw new Refusal("The asset " + id + " is of a type that Caucus does not know.");
        }
        Optional<AssetInvoice> invoice =
                Optional.of(stored.getAssetInvoice()).filter(unused -> stored.hasAssetInvoice());
        AssetDocument document = stored.getAssetDocument();
        return new Asset(
                id,
                Address.inMessage(invoice.map(AssetInvoice::getOwner).orElse(document.getOwner())),
                InvoiceWords.status(invoice.map(AssetInvoice::getStatus).orElse(document.getStatus())),
                invoice,
                new Uint64(stored.getNotaryInfoId()),
                new Uint64(stored.getHeight()),
                info);
    }

    /** "1,000.50 USD"; nothing for a document. */
    public Optional<String> amount() {
        return invoice.map(AssetInvoice::getCurrencyValue)
                .map(value -> InvoiceWords.amount(
                        value.getValue(), value.getCurrency().name()));
    }

    /** Whether that address is its owner or its operator. */
    public boolean isManagedBy(Address sender) {
        return owner.equals(sender)
                || invoice.filter(bill -> bill.getOperatorProxy().equals(sender.toString()))
                        .isPresent();
    }

    /** Whether the two are one bill in different bytes, and so under different ids. */
    public boolean billsTheSameAs(Asset other) {
        return invoice.isPresent()
                && other.invoice.isPresent()
                && owner.equals(other.owner)
                && amount().equals(other.amount())
                && invoice.get()
                        .getOdpHash()
                        .equalsIgnoreCase(other.invoice.get().getOdpHash())
                && invoice.get().getExpiration() == other.invoice.get().getExpiration();
    }

    /** What it is, and what stands behind it. Anyone can notarise any data somewhere, so the one is never shown without the other. */
    public List<Fact> facts(Labels labels) {
        List<Fact> facts = new ArrayList<>();
        amount().ifPresent(amount -> facts.add(new Fact("Amount", amount)));
        facts.add(new Fact("Owner", labels.full(owner)));
        facts.add(new Fact("Status", Phrases.capitalised(status)));
        invoice.ifPresent(bill -> {
            facts.add(new Fact("Due", InvoiceWords.due(new Uint64(bill.getExpiration()))));
            Stream.of(
                            new Fact("Document hash", bill.getOdpHash()),
                            new Fact("Operator", bill.getOperatorProxy()),
                            new Fact("Issuance id", bill.getIssuanceId()),
                            new Fact("Collateral", bill.getCollateralRef()))
                    .filter(fact -> !fact.value().isEmpty())
                    .forEach(fact -> facts.add(new Fact(fact.name(), Phrases.clipped(SafeText.line(fact.value())))));
        });
        facts.add(new Fact(
                "Notarised",
                "In block " + height + ", under NotaryInfo " + infoId
                        + info.map(found -> " of " + labels.full(found.admin()))
                                .orElse(", which has been removed, so its checks are unknown")));
        info.ifPresent(found -> {
            facts.addAll(found.checks(labels));
            if (found.gates().findAny().isPresent()) {
                facts.add(new Fact("Note", "These are today's routes. Their admins can have changed them since"));
            }
        });
        return facts;
    }
}
