package org.caucus.wallet.signing;

import org.caucus.chain.TxResult;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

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

    /**
     * It is in a block, and the chain calls it a success.
     *
     * @param proposalFailed true if a DAO DAO module reported in it that a proposal's messages failed
     * @param sentPackets true if it sent IBC packets, which can still fail
     */
    record Confirmed(
            long height,
            @OmittedIfNull @Nullable Boolean proposalFailed,
            @OmittedIfNull @Nullable Boolean sentPackets) implements Fate {

        public Confirmed(long height) {
            this(height, null, null);
        }

        public static Confirmed by(TxResult result) {
            boolean failed = result.events().stream()
                    .anyMatch(event -> event.value(DaoProposal.FAILURE).isPresent());
            boolean sent =
                    result.events().stream().anyMatch(event -> event.type().equals("send_packet"));
            return new Confirmed(result.height(), failed ? true : null, sent ? true : null);
        }

        /** A sentence to follow the news of its success, or nothing. */
        public String caveat() {
            return Boolean.TRUE.equals(sentPackets)
                    ? " That only sent a packet, which may have failed on the other chain: see its proposal."
                    : "";
        }

        public boolean failedAProposal() {
            return Boolean.TRUE.equals(proposalFailed);
        }

        @Override
        public String explanation() {
            return failedAProposal()
                    ? "It is in block " + height + ", but a DAO reports that a proposal which it executed failed."
                    : "It succeeded in block " + height + "." + caveat();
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
