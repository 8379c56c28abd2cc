package org.caucus.wallet.identity;

import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.compliance.OperatorDetails;
import org.caucus.cosmos.proto.compliance.OperatorType;

/**
 * Someone who vouches for issuers.
 *
 * @param initial whether the chain began with it, so that it cannot be removed
 */
public record Operator(Address address, boolean initial) {

    static Optional<Operator> of(OperatorDetails details) {
        return details.getOperatorType() == OperatorType.OT_UNSPECIFIED
                ? Optional.empty()
                : Optional.of(new Operator(
                        Address.parse(details.getOperator()), details.getOperatorType() == OperatorType.OT_INITIAL));
    }

    public String title() {
        return initial ? "Initial operator" : "Operator";
    }
}
