package org.caucus.ui.proposals;

import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.words.Phrases;

/** A proposal's state in a word or two, and the tone that it is shown in. */
record Badge(String text, String tone) {

    static final Badge WAITING = new Badge("Needs your vote", "caution");

    static Badge of(Proposal proposal) {
        return proposal.delivery().map(Badge::of).orElseGet(() -> of(proposal.status()));
    }

    static Badge of(Delivery delivery) {
        Badge worst = ofWorstPacket(delivery);
        return delivery.partial() ? new Badge(Phrases.capitalised(delivery.heading()), worst.tone()) : worst;
    }

    private static Badge ofWorstPacket(Delivery delivery) {
        if (delivery.state() == null) {
            return new Badge("Executed, end unknown", "caution");
        }
        return switch (delivery.state()) {
            case PENDING -> new Badge("Executed, on its way", "caution");
            case SUCCEEDED -> new Badge("Executed here and on the host", "neutral");
            case FAILED -> new Badge("Executed here, failed on the host", "problem");
            case TIMED_OUT -> new Badge("Executed here, timed out", "problem");
        };
    }

    private static Badge of(Status status) {
        return switch (status) {
            case OPEN, PENDING -> new Badge("Open", "info");
            case PASSED -> new Badge("Ready to execute", "good");
            case EXECUTED -> new Badge("Executed", "neutral");
            case REJECTED -> new Badge("Rejected", "problem");
            case CLOSED -> new Badge("Rejected and closed", "problem");
            case EXECUTION_FAILED -> new Badge("Execution failed", "problem");
            case VETO_TIMELOCK -> new Badge("Passed, can be vetoed", "caution");
            case VETOED -> new Badge("Vetoed", "problem");
        };
    }

    static Badge of(Choice choice) {
        String tone = switch (choice) {
            case YES -> "good";
            case NO -> "problem";
            case ABSTAIN -> "neutral";
            case VETO -> "caution";
        };
        return new Badge(Phrases.capitalised(Phrases.lower(choice)), tone);
    }
}
