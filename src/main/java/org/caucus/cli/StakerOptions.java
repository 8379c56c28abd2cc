package org.caucus.cli;

import java.util.Optional;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.StakerPlan;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.StakingTerms;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code account create} that make the stakers of a collection its members. */
final class StakerOptions {

    @Option(
            names = "--stakers-of",
            paramLabel = "COLLECTION",
            description = "The members are those who stake this collection's NFTs.")
    @Nullable
    String collection;

    @Option(
            names = "--unstaking-period",
            paramLabel = "TIME",
            description = "How long unstaking takes (default: none).")
    @Nullable
    String period;

    @Option(
            names = "--active-threshold",
            paramLabel = "N|P%",
            description = "How many NFTs must be staked before anything can be proposed (default: none).")
    @Nullable
    String threshold;

    Optional<StakerPlan> plan(String name, Settings settings) {
        if (collection == null && (period != null || threshold != null)) {
            throw new Refusal("--unstaking-period and --active-threshold go with --stakers-of.");
        }
        return Optional.ofNullable(collection)
                .map(id -> new StakerPlan(
                        name,
                        settings,
                        id,
                        Optional.ofNullable(period)
                                .flatMap(given ->
                                        Refusal.about("--unstaking-period", () -> StakingTerms.parsePeriod(given))),
                        Optional.ofNullable(threshold)
                                .flatMap(given ->
                                        Refusal.about("--active-threshold", () -> StakingTerms.parseThreshold(given))),
                        AccountPlan.randomSalt()));
    }
}
