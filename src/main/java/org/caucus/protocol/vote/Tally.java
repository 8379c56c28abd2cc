package org.caucus.protocol.vote;

import org.caucus.cosmos.Uint64;

/** The weight cast for each choice. */
public record Tally(Uint64 yes, Uint64 no, Uint64 abstain, Uint64 veto) {

    public static final Tally EMPTY = new Tally(Uint64.ZERO, Uint64.ZERO, Uint64.ZERO, Uint64.ZERO);

    public Uint64 of(Choice choice) {
        return switch (choice) {
            case YES -> yes;
            case NO -> no;
            case ABSTAIN -> abstain;
            case VETO -> veto;
        };
    }

    public Uint64 cast() {
        return yes.plus(no).plus(abstain).plus(veto);
    }

    public Tally plus(Choice choice, Uint64 weight) {
        return with(choice, of(choice).plus(weight));
    }

    public Tally minus(Choice choice, Uint64 weight) {
        return with(choice, of(choice).minus(weight));
    }

    private Tally with(Choice choice, Uint64 weight) {
        return switch (choice) {
            case YES -> new Tally(weight, no, abstain, veto);
            case NO -> new Tally(yes, weight, abstain, veto);
            case ABSTAIN -> new Tally(yes, no, weight, veto);
            case VETO -> new Tally(yes, no, abstain, weight);
        };
    }
}
