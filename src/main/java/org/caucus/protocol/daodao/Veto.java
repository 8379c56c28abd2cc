package org.caucus.protocol.daodao;

import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.Span;

/**
 * One address's right to stop a proposal that has passed.
 *
 * @param timelockDuration how long it has for that, counted from the end of the voting period
 * @param earlyExecute whether it may execute the proposal during that time
 */
public record Veto(Span timelockDuration, Address vetoer, boolean earlyExecute, boolean vetoBeforePassed) {

    public Expiration timelockEnd(Expiration endOfVoting) {
        if (endOfVoting instanceof Expiration.AtTime end && timelockDuration instanceof Span.Time delay) {
            return new Expiration.AtTime(end.time().plusSeconds(delay.seconds()));
        }
        if (endOfVoting instanceof Expiration.AtHeight end && timelockDuration instanceof Span.Height delay) {
            return new Expiration.AtHeight(end.height().plus(delay.blocks()));
        }
        return new Expiration.Never();
    }
}
