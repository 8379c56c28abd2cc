package org.caucus.protocol.notary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.proto.notary.AssetInvoice;
import org.caucus.cosmos.proto.notary.Status;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/** A change to a notarised invoice. The status is always set, and what is absent stays as it is. */
public record InvoiceUpdate(
        Status status,
        Optional<Address> owner,
        Optional<Address> operatorProxy,
        Optional<String> issuanceId,
        Optional<String> collateralRef) {

    /** In the order of their numbers, from 1. */
    public static final List<String> STATUSES = List.of("NOTARISED", "COLLATERALISED", "MATURED");

    /** The JSON, whose status is a name or a number. */
    public record Data(
            JsonNode status,
            @OmittedIfNull @Nullable String owner,
            @OmittedIfNull @Nullable String operatorProxy,
            @OmittedIfNull @Nullable String issuanceId,
            @OmittedIfNull @Nullable String collateralRef) {}

    public static Status statusNamed(String name) {
        if (!STATUSES.contains(name)) {
            throw new BadValueException("The status " + name + " is not one of " + String.join(", ", STATUSES) + ".");
        }
        return Status.valueOf(name);
    }

    public static InvoiceUpdate read(ByteString json) {
        Data data = Fields.read(Json.STRICT, AssetType.requireSize(json), Data.class, "an update of an invoice");
        return new InvoiceUpdate(
                statusNamed(Fields.nameOf("status", data.status(), STATUSES)),
                Fields.ifSet("owner", data.owner(), Address::inMessage),
                Fields.ifSet("operator_proxy", data.operatorProxy(), Address::inMessage),
                Fields.ifSet("issuance_id", data.issuanceId(), text -> text),
                Fields.ifSet("collateral_ref", data.collateralRef(), text -> text));
    }

    /** A message's {@code new_asset_data}. */
    public ByteString toJson() {
        return Json.write(new Data(
                IntNode.valueOf(status.getNumber()),
                owner.map(Address::toString).orElse(null),
                operatorProxy.map(Address::toString).orElse(null),
                issuanceId.orElse(null),
                collateralRef.orElse(null)));
    }

    public AssetInvoice appliedTo(AssetInvoice invoice) {
        AssetInvoice.Builder changed = invoice.toBuilder().setStatus(status);
        owner.map(Address::toString).ifPresent(changed::setOwner);
        operatorProxy.map(Address::toString).ifPresent(changed::setOperatorProxy);
        issuanceId.ifPresent(changed::setIssuanceId);
        collateralRef.ifPresent(changed::setCollateralRef);
        return changed.build();
    }

    /** The owner may change anything, and the operator the status and the collateral reference. */
    public boolean isAllowed(Address sender, AssetInvoice invoice) {
        AssetInvoice.Builder byOperator = invoice.toBuilder().setStatus(status);
        collateralRef.ifPresent(byOperator::setCollateralRef);
        return invoice.getOwner().equals(sender.toString())
                || (invoice.getOperatorProxy().equals(sender.toString())
                        && appliedTo(invoice).equals(byOperator.build()));
    }
}
