package org.caucus.wallet.notary;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.Invoice;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;

/** What it costs today to notarise a file under a NotaryInfo. */
public record Quote(AssetId id, Optional<Invoice> invoice, Coin fee) {

    /** Refuses a file that is not of the type. */
    static Quote of(AssetFile file, AssetType type, NotaryReader reader, Network network) {
        Optional<Invoice> invoice = file.readAs(type);
        BigInteger fee = invoice.map(
                        bill -> Refusal.about(file.name(), () -> reader.fees().feeFor(bill)))
                .orElse(BigInteger.ZERO);
        return new Quote(file.id(), invoice, new Coin(network.gasPrice().denom(), fee));
    }

    public List<Fact> facts(Network network, Labels labels) {
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Asset id", id.toString())));
        invoice.ifPresent(bill -> facts.addAll(InvoiceWords.facts(bill, labels)));
        facts.add(new Fact(
                "Notary fee",
                fee.isZero()
                        ? "None, apart from gas"
                        : network.amounts().format(fee) + ", which is burned, apart from gas"));
        return facts;
    }
}
