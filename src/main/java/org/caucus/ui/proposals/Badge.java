package org.caucus.ui.proposals;

import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.words.Phrases;

/** A proposal's state in a word or two, and the tone that it is shown in. */
record Badge(String text, String tone) {

    static final Badge WAITING = new Badge("Needs your vote", "caution");

    static Badge of(Status status) {
        return switch (status) {
            case OPEN, PENDING -> new Badge("Open", "info");
            case PASSED -> new Badge("Ready to execute", "good");
            case EXECUTED -> new Badge("Executed", "neutral");
            case REJECTED -> new Badge("Rejected", "problem");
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
