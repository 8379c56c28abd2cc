package org.caucus.protocol.daodao;

import java.math.BigInteger;

/** The power cast for each position. */
public record Votes(BigInteger yes, BigInteger no, BigInteger abstain) {

    public static final Votes NONE = new Votes(BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO);

    public enum Position {
        YES,
        NO,
        ABSTAIN
    }
}
