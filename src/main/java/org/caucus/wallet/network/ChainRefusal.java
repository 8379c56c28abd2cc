package org.caucus.wallet.network;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Coin;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Amounts;

/** A chain's refusal of a query or a transaction, put into a sentence. */
public final class ChainRefusal extends Refusal {

    private static final long serialVersionUID = 1L;

    private record Translation(Pattern log, String sentence) {
        Translation(String log, String sentence) {
            this(Pattern.compile(log), sentence);
        }
    }

    private static final List<Translation> TRANSLATIONS = List.of(
            new Translation(
                    "account sequence mismatch", "This key has sent another transaction in the meantime. Start again."),
            new Translation(
                    "insufficient fees?; got: \\S* required: ([^\\s:]+)", "The fee is too low: this node asks for $1."),
            new Translation(
                    "(before|after)_tx: out of gas",
                    "The abstract account's contract needs more gas to check the transaction than the chain allows it."),
            new Translation(
                    "(?:before|after)_tx: (.*): execute wasm contract failed",
                    "The abstract account's contract refuses the transaction: $1."),
            new Translation(
                    "out of gas in location: .*gasWanted: (\\d+)",
                    "The transaction ran out of gas at its limit of $1. Try again with a larger margin."),
            new Translation("out of gas", "The node ran out of gas for this."),
            new Translation(
                    "unable to resolve type URL (\\S+\\.PubKey)",
                    "The chain does not know keys of the type $1. Change the network's key style."),
            new Translation(
                    "unsupported public key type",
                    "The chain does not take keys of this style. Change the network's key style."),
            new Translation(
                    "unable to resolve type URL ([^\\s:]+)", "The chain does not take messages of the type $1."),
            new Translation(
                    "Error parsing into type .*?: unknown variant `(\\w+)`",
                    "This build of the contract cannot parse '$1' messages."),
            new Translation(
                    "can not create code", "This chain lets only its governance or chosen addresses upload code."),
            new Translation("can not instantiate", "This code may be used only by chosen addresses."),
            new Translation("is not allowed to receive funds", "The chain does not let that address receive funds."),
            new Translation(
                    "signature verification failed",
                    "The chain does not accept the signature. It may be for another chain."),
            new Translation(
                    "Value too big. Tried to write \\d+ bytes to storage, limit is 131072",
                    "This is more than a contract can store in one record (128 KiB). Split it into several proposals."),
            new Translation("tx too large|Tx too large", "The transaction is larger than the chain allows."),
            new Translation(
                    "contract address already exists",
                    "A contract has this address already. Start again to get another."),
            new Translation("address (\\w+): no such contract", "There is no contract at $1."),
            new Translation("unknown query path", "The node does not serve this kind of query."),
            new Translation(
                    "Not possible to reach required \\(passing\\) weight",
                    "The members together have fewer votes than the threshold asks."),
            new Translation("Invalid cw20", "The deposit's token is not a cw20 contract."),
            new Translation("Unauthorized", "The contract does not allow this sender to do that."));

    /** Older SDKs do not say "spendable balance", and some print nothing for a balance of zero. */
    private static final Pattern SHORTFALL = Pattern.compile(
            "(?:\\b([0-9]{1,78})[a-zA-Z]\\S*)? is smaller than ([0-9]{1,78})([a-zA-Z][a-zA-Z0-9/:._-]{2,127}): ");

    /** What the SDK and wasmd wrap around a cause. */
    private static final Pattern WRAPPING = Pattern.compile(
            "rpc error: code = \\w+ desc = |failed to execute message; message index: \\d+: "
                    + "|dispatch: |submessages: | \\[[^\\]]*\\.go:\\d+\\]| [wW]ith gas (wanted|used):.*|: \\w+ wasm contract failed|: unknown request$");

    public ChainRefusal(Outcome outcome) {
        super(explain(outcome), outcome.log());
    }

    /** This refusal, with any amounts that it names in display units. */
    public Refusal inUnitsOf(Amounts amounts) {
        return shortfall(original(), amounts)
                .map(sentence -> new Refusal(sentence, original()))
                .orElse(this);
    }

    /** The sentence for a log that says that funds are lacking. */
    public static Optional<String> shortfall(String log, Amounts amounts) {
        Matcher found = SHORTFALL.matcher(log);
        if (!log.contains(ErrorCode.INSUFFICIENT_FUNDS.text()) || !found.find()) {
            return Optional.empty();
        }
        Coin needed = new Coin(found.group(3), new BigInteger(found.group(2)));
        Coin held = new Coin(needed.denom(), new BigInteger(Objects.requireNonNullElse(found.group(1), "0")));
        return Optional.of("There are not enough funds: this takes %s, and the payer has %s to spend."
                .formatted(amounts.format(needed), held.isZero() ? "none" : "only " + amounts.format(held)));
    }

    public static String explain(Outcome outcome) {
        return shortfall(outcome.log(), new Amounts(List.of())).orElseGet(() -> translate(outcome));
    }

    private static String translate(Outcome outcome) {
        for (Translation translation : TRANSLATIONS) {
            Matcher found = translation.log().matcher(outcome.log());
            if (found.find()) {
                return translation.log().matcher(found.group()).replaceFirst(translation.sentence());
            }
        }
        String cause = WRAPPING.matcher(outcome.log()).replaceAll("").replaceFirst("\\.$", "");
        return "The chain refused: " + (cause.isBlank() ? "error " + outcome.code() : cause) + ".";
    }
}
