package org.caucus.wallet.notary;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.Status;
import org.caucus.protocol.notary.Invoice;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** An invoice's figures in words that are safe to show. */
public final class InvoiceWords {

    /** The end of the year 9999. */
    private static final Uint64 LAST_SECOND = Uint64.of(253_402_300_799L);

    private InvoiceWords() {}

    public static List<Fact> facts(Invoice invoice, Labels labels) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Amount", amount(invoice.value().toPlainString(), invoice.currency())));
        facts.add(new Fact("Due", due(invoice.expiration())));
        invoice.owner().ifPresent(owner -> facts.add(new Fact("Owner", labels.full(owner))));
        invoice.operatorProxy().ifPresent(operator -> facts.add(new Fact("Operator", labels.full(operator))));
        facts.add(new Fact("Document hash", Phrases.clipped(SafeText.line(invoice.odpHash()))));
        return facts;
    }

    public static String status(Status status) {
        return status.name().replace('_', ' ').toLowerCase(Locale.ROOT);
    }

    static String amount(String value, String currency) {
        String number = value.matches("[0-9]{1,20}(\\.[0-9]{1,2})?")
                ? String.format(Locale.ROOT, "%,.2f", new BigDecimal(value))
                : value;
        return SafeText.line(number + " " + currency);
    }

    static String due(Uint64 seconds) {
        if (seconds.isZero()) {
            return "No date";
        }
        return LAST_SECOND.isBelow(seconds)
                ? "After the year 9999"
                : Durations.moment(Instant.ofEpochSecond(seconds.bits()));
    }
}
