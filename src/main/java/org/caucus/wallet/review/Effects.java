package org.caucus.wallet.review;

import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * What messages would change if they ran now. All its text is safe to show.
 *
 * @param summary the outcome in a sentence
 * @param original the chain's own words about a failure, or empty
 * @param transfers empty unless it succeeds, and so never a sign that nothing would move
 * @param changes to members, settings and admins. They follow from the messages, so they are known without a simulation.
 * @param checks of its packets against their hosts, which cannot simulate them
 */
public record Effects(
        Effects.Outcome outcome,
        String summary,
        String original,
        List<Effects.Transfer> transfers,
        List<Effects.Balance> balances,
        List<Effects.Change> changes,
        List<Effects.Check> checks) {

    public enum Outcome {
        SUCCEEDS,
        FAILS,
        UNKNOWN,
        /** The proposal has run already, or never will. */
        OVER
    }

    /**
     * Funds that move.
     *
     * @param from absent if they are newly made
     * @param to absent if they are destroyed
     * @param denom for a cw20 token, {@code cw20:} and its address
     */
    public record Transfer(@Nullable Address from, @Nullable Address to, String denom, BigInteger amount, Words words) {

        public record Words(String from, String to, String amount) {}
    }

    /** One holder's balance of one token, in base units. */
    public record Balance(Address address, String denom, BigInteger before, BigInteger after, Change words) {}

    public record Change(String subject, String before, String after) {}

    public record Check(Check.Result result, String text) {

        public enum Result {
            PASSES,
            FAILS,
            UNKNOWN
        }

        public Check {
            text = SafeText.line(text);
        }

        public static Check passes(String text) {
            return new Check(Result.PASSES, text);
        }

        public static Check fails(String text) {
            return new Check(Result.FAILS, text);
        }

        public static Check unknown(String text) {
            return new Check(Result.UNKNOWN, text);
        }
    }

    /** What checks alone have found, to be joined with a simulation's findings. */
    public static Effects checked(List<Check> checks, List<Transfer> transfers, List<Balance> balances) {
        return new Effects(Outcome.UNKNOWN, "", "", transfers, balances, List.of(), checks);
    }

    public static Effects unknown(String why) {
        return without(Outcome.UNKNOWN, why, "");
    }

    public static Effects without(Outcome outcome, String summary, String original) {
        return new Effects(
                outcome, SafeText.line(summary), SafeText.block(original), List.of(), List.of(), List.of(), List.of());
    }

    public Effects with(List<Change> amendments) {
        return new Effects(outcome, summary, original, transfers, balances, amendments, checks);
    }
}
