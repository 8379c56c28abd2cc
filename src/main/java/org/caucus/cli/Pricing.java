package org.caucus.cli;

import java.util.Optional;
import org.caucus.cosmos.Decimal;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.Gas;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Review;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set a transaction's gas and fee. */
final class Pricing {

    @Option(names = "--gas", paramLabel = "N", description = "The gas limit, instead of an estimate.")
    @Nullable
    String gasLimit;

    @Option(
            names = "--gas-margin",
            paramLabel = "X",
            description = "What the estimate is multiplied by, instead of the network's margin.")
    @Nullable
    String gasMargin;

    @Option(
            names = "--fees",
            paramLabel = "AMOUNT",
            description = "The fee to pay, instead of what the gas costs at the network's price.")
    @Nullable
    String fees;

    /** The transaction at the gas and the fee that the options ask for. */
    <T> PreparedTx<T> of(PreparedTx<T> estimated) {
        PreparedTx<T> prepared = withGas(estimated);
        Review review = prepared.review();
        return Optional.ofNullable(fees)
                .map(typed ->
                        Refusal.about("--fees", () -> review.network().amounts().parse(typed)))
                .map(fee -> prepared.with(new Gas.Offer(review.gas(), fee)))
                .orElse(prepared);
    }

    private <T> PreparedTx<T> withGas(PreparedTx<T> prepared) {
        if (gasLimit != null && gasMargin != null) {
            throw new Refusal("Give --gas or --gas-margin, not both.");
        }
        return Optional.ofNullable(gasLimit)
                .<Gas>map(typed -> Refusal.about("--gas", () -> Gas.Limit.parse(typed)))
                .or(() -> Optional.ofNullable(gasMargin)
                        .map(typed -> Refusal.about("--gas-margin", () -> new Gas.Margin(Decimal.parse(typed)))))
                .map(prepared::with)
                .orElse(prepared);
    }
}
