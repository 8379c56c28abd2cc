package org.caucus.wallet.signing;

import org.caucus.protocol.json.Union;

/** The one state that a sent transaction is in. */
@Union
public sealed interface Fate {

    /** Safe to show. */
    String explanation();

    /** It may or may not have reached the chain. */
    record Unknown(String explanation) implements Fate {}

    record Submitted() implements Fate {
        @Override
        public String explanation() {
            return "A node has accepted it, and it waits for a block.";
        }
    }

    record Confirmed(long height) implements Fate {
        @Override
        public String explanation() {
            return "It succeeded in block " + height + ".";
        }
    }

    /**
     * It did nothing.
     *
     * @param original the chain's own words, or empty
     * @param feeSpent true if it failed in a block rather than before one
     */
    record Failed(String explanation, String original, boolean feeSpent) implements Fate {}
}
