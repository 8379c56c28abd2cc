package org.caucus.wallet.notary;

import com.fasterxml.jackson.databind.node.TextNode;
import com.google.protobuf.ByteString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.Currencies;
import org.caucus.protocol.notary.Invoice;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Amounts;

/**
 * An invoice that is yet to be written.
 *
 * @param document the hash of the bill that people read, or of its number, which tells this invoice from one for the same amount
 * @param due it falls due when that day begins in UTC
 */
public record NewInvoice(
        BigDecimal value, String currency, ByteString document, Optional<LocalDate> due, Optional<Address> owner) {

    public static BigDecimal value(String typed) {
        BigInteger cents =
                Amounts.parse(typed, new Token("cents", "an invoice", 2)).amount();
        return new BigDecimal(cents, 2);
    }

    public static LocalDate date(String typed) {
        try {
            LocalDate day = LocalDate.parse(typed.strip());
            if (day.isAfter(LocalDate.EPOCH)) {
                return day;
            }
        } catch (DateTimeParseException notADate) {
            // The same words as for one that is too early.
        }
        throw new BadValueException("Write a date after 1970 as year-month-day, such as 2027-01-31.");
    }

    public static ByteString hashOfNumber(String number) {
        if (number.isBlank()) {
            throw new BadValueException("Enter the invoice's number, or choose its document.");
        }
        return Bytes.sha256(Bytes.utf8(number.strip()));
    }

    /** This invoice, with the hash of the given bill. That must not be the file which is about to be written. */
    public NewInvoice describing(Path bill, Path target) {
        if (new PrivateFile(bill).isSameAs(new PrivateFile(target))) {
            throw new Refusal(target + " is the invoice's document. Give another name.");
        }
        return new NewInvoice(value, currency, AssetFile.read(bill).id().hash(), due, owner);
    }

    public AssetId write(Path file) {
        Invoice.Data content = new Invoice.Data(
                Bytes.hex(document),
                new Invoice.Amount(TextNode.valueOf(currency), value.toPlainString()),
                due.map(day -> Uint64.of(day.atStartOfDay(ZoneOffset.UTC).toEpochSecond()))
                        .orElse(null),
                null,
                owner.map(Address::toString).orElse(null),
                null,
                null);
        String text = Json.pretty(content) + "\n";
        Currencies.parse(currency);
        Invoice.read(Bytes.utf8(text));
        new PrivateFile(file).write(text);
        return AssetId.of(Bytes.utf8(text));
    }
}
