package org.caucus.engine.compliance;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.compliance.AddressDetails;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.cosmos.proto.compliance.MergedAddressDetails;
import org.caucus.cosmos.proto.compliance.MergedIssuerDetails;
import org.caucus.cosmos.proto.compliance.MergedVerificationDetails;
import org.caucus.cosmos.proto.compliance.VerificationDetails;

/** A stored record together with its key, as the lists give it. */
final class Rows {

    private Rows() {}

    static MergedIssuerDetails of(Address issuer, IssuerDetails details) {
        return MergedIssuerDetails.newBuilder()
                .setIssuerAddress(issuer.toString())
                .setName(details.getName())
                .setDescription(details.getDescription())
                .setUrl(details.getUrl())
                .setLogo(details.getLogo())
                .setLegalEntity(details.getLegalEntity())
                .setCreator(details.getCreator())
                .build();
    }

    static MergedAddressDetails of(Address address, AddressDetails details) {
        return MergedAddressDetails.newBuilder()
                .setAddress(address.toString())
                .setIsVerified(details.getIsVerified())
                .setIsRevoked(details.getIsRevoked())
                .addAllVerifications(details.getVerificationsList())
                .build();
    }

    static MergedVerificationDetails of(ByteString id, VerificationDetails details) {
        return MergedVerificationDetails.newBuilder()
                .setVerificationType(details.getType())
                .setVerificationId(id)
                .setIssuerAddress(details.getIssuerAddress())
                .setOriginChain(details.getOriginChain())
                .setIssuanceTimestamp(details.getIssuanceTimestamp())
                .setExpirationTimestamp(details.getExpirationTimestamp())
                .setOriginalData(details.getOriginalData())
                .setSchema(details.getSchema())
                .setIssuerVerificationId(details.getIssuerVerificationId())
                .setVersion(details.getVersion())
                .setIsRevoked(details.getIsRevoked())
                .build();
    }
}
