package org.caucus.wallet.notary;

import java.util.Locale;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.notary.AssetInvoice;
import org.caucus.cosmos.proto.notary.Status;
import org.caucus.protocol.notary.InvoiceUpdate;

/** A change to a notarised invoice as it is asked for. What is absent or blank stays, the status too. */
public record InvoiceChange(
        Optional<Status> status,
        Optional<Address> owner,
        Optional<Address> operator,
        String issuanceId,
        String collateral) {

    public static Status status(String typed) {
        return InvoiceUpdate.statusNamed(typed.strip().toUpperCase(Locale.ROOT));
    }

    InvoiceUpdate of(AssetInvoice today) {
        return new InvoiceUpdate(
                status.orElse(today.getStatus()), owner, operator, given(issuanceId), given(collateral));
    }

    private static Optional<String> given(String text) {
        return Optional.of(text.strip()).filter(typed -> !typed.isEmpty());
    }
}
