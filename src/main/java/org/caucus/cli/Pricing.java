package org.caucus.cli;

import java.util.Optional;
import org.caucus.cosmos.Decimal;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.Gas;
import org.caucus.wallet.signing.PreparedTx;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set a transaction's gas. */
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

    /** The transaction at the gas that the options ask for. */
    <T> PreparedTx<T> of(PreparedTx<T> prepared) {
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
