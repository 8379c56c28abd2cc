package org.caucus.wallet.account;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import org.caucus.protocol.cw.Span;
import org.caucus.wallet.network.Network;

/**
 * An account that is about to be created.
 *
 * @param salt fixes its addresses
 */
public record AccountPlan(String name, Constitution constitution, String salt, InterchainLink link) {

    public static final Span USUAL_VOTING_PERIOD = Span.of(Duration.ofDays(7));

    private static final int SALT_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A plan with a fresh salt and the network's usual link. */
    public static AccountPlan of(Network network, String name, Constitution constitution) {
        return new AccountPlan(name, constitution, randomSalt(), InterchainLink.usualOn(network));
    }

    /** Salts are shared by all of a Factory's users, so only a random one is safe from being taken. */
    public static String randomSalt() {
        byte[] salt = new byte[SALT_BYTES];
        RANDOM.nextBytes(salt);
        return HexFormat.of().formatHex(salt);
    }
}
