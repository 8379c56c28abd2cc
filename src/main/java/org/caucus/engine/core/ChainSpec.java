package org.caucus.engine.core;

import java.math.BigInteger;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.Token;

/**
 * What makes one sandbox chain differ from another.
 *
 * @param peerChainId the chain at the other end of its one IBC connection
 */
public record ChainSpec(String chainId, String prefix, Token feeToken, GasPrice minimumGasPrice, String peerChainId) {

    public static final ChainSpec HOME = new ChainSpec(
            "caucus-sandbox",
            "caucus",
            new Token("ucau", "CAU", 6),
            new GasPrice(Decimal.parse("0.025"), "ucau"),
            "caucus-host");

    public static final ChainSpec HOST = new ChainSpec(
            "caucus-host",
            "host",
            new Token("uhost", "HOST", 6),
            new GasPrice(Decimal.parse("0.025"), "uhost"),
            "caucus-sandbox");

    /** Whether it has x/onft, and the contracts that need it. */
    public boolean hasNfts() {
        return chainId.equals(HOME.chainId());
    }

    public Address moduleAddress(String moduleName) {
        return DerivedAddresses.module(prefix, moduleName);
    }

    /** The account in whose name passed gov proposals run. */
    public Address authority() {
        return moduleAddress("gov");
    }

    /** What is staked, paid as rewards and deposited for gov proposals. */
    public String bondDenom() {
        return feeToken.denom();
    }

    /** So many whole tokens of the fee token. */
    public Coin wholeTokens(long count) {
        return new Coin(feeToken.denom(), BigInteger.valueOf(count).multiply(BigInteger.TEN.pow(feeToken.decimals())));
    }

    public String operatorPrefix() {
        return prefix + "valoper";
    }

    /** Reads an address of this chain in a protobuf message. */
    public Address address(String role, String text) {
        return read(role, text, prefix);
    }

    /** Reads the address of one of this chain's validators in a protobuf message. */
    public Address operator(String role, String text) {
        return read(role, text, operatorPrefix());
    }

    private static Address read(String role, String text, String prefix) {
        try {
            return Address.inMessage(text).requirePrefix(prefix);
        } catch (BadValueException e) {
            throw new Failure(ErrorCode.INVALID_ADDRESS, "invalid " + role + " address: " + e.getMessage());
        }
    }
}
