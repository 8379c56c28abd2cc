package org.caucus.engine.core;

import java.util.Set;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.Token;

/** What makes one sandbox chain differ from another. */
public record ChainSpec(
        String chainId, String prefix, Token feeToken, GasPrice minimumGasPrice, Set<String> connections) {

    public static final ChainSpec HOME = new ChainSpec(
            "caucus-sandbox",
            "caucus",
            new Token("ucau", "CAU", 6),
            new GasPrice(Decimal.parse("0.025"), "ucau"),
            Set.of("connection-0"));

    public Address moduleAddress(String moduleName) {
        return DerivedAddresses.module(prefix, moduleName);
    }

    /** Reads an address of this chain in a protobuf message. */
    public Address address(String role, String text) {
        try {

            return Address.inMessage(text).requirePrefix(prefix);
        } catch (BadValueException e) {
            throw new Failure(ErrorCode.INVALID_ADDRESS, "invalid " + role + " address: " + e.getMessage());
        }
    }
}
