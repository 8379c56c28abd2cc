package org.caucus.wallet.account;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.daodao.DaoDeposit;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.daodao.SubmissionPolicy;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * A DAO DAO DAO's rules, in its own terms.
 *
 * @param prePropose the contract that takes proposals and their deposits, if the module does not take them itself
 * @param totalPower given where the voters cannot be listed
 */
public record Charter(
        ModuleConfig config,
        @Nullable Address prePropose,
        @Nullable DaoDeposit deposit,
        SubmissionPolicy submissionPolicy,
        @Nullable Uint64 totalPower) {

    public Charter with(ModuleConfig other) {
        return new Charter(other, prePropose, deposit, submissionPolicy, totalPower);
    }

    /** As much of it as cw3's settings can say. */
    Settings settings() {
        return new Settings(
                new Threshold.DaoDao(config.threshold()),
                config.maxVotingPeriod(),
                config.onlyMembersExecute() ? new ExecutorRule.AnyMember() : null,
                deposit == null ? null : Deposits.of(deposit),
                config.allowRevoting(),
                false,
                submissionPolicy instanceof SubmissionPolicy.Anyone,
                null);
    }
}
