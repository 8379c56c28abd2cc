package org.caucus.engine.differential;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The built-ins against the real contracts that they follow, which run in the sandbox's VM. It starts no node. */
@Tag("real-node")
class DifferentialTest {
    private static final int HISTORIES = 500;
    private static final int STEPS = 20;

    private static final Trial ACCOUNTS = new Trial(
            List.of(Role.WALLET, Role.GROUP, Role.VOTE, Role.TOKEN), Role::builtin, AccountHistory::new, STEPS);
    private static final Trial TOKENS = new Trial(List.of(Role.TOKEN), Role::builtin, TokenHistory::new, STEPS);
    private static final Trial STAKES = new Trial(List.of(Role.STAKING), Role::builtin, StakingHistory::new, STEPS);

    @Test
    void walletMembershipAndVoteDoWhatCwPlusDoes() {
        Coverage coverage = ACCOUNTS.play(HISTORIES);

        coverage.assertReached(50, """
                action=execute sender=
                action=close
                action=update_members
                action=add_hook
                status=Passed
                status=Rejected
                Already voted
                Caller is not admin
                Cannot close completed
                Proposal must expire
                Proposal must have passed
                Proposal voting period has expired
                Wrong expiration option""");
        coverage.assertReached(10, """
                absolute_count passed early
                absolute_count rejected early
                absolute_count rejected at expiry
                absolute_percentage passed early
                absolute_percentage rejected early
                absolute_percentage rejected at expiry
                threshold_quorum passed early
                threshold_quorum passed at expiry
                threshold_quorum rejected early
                threshold_quorum rejected at expiry
                executed with a deposit in native
                executed with a deposit in cw20
                rejected with a deposit in native
                rejected with a deposit in cw20
                member_changed_hook
                action=freeze
                Proposal is not open
                Invalid native deposit amount
                Invalid cw20
                WALLET_MAY_CHANGE_ITS_OWN_ADMINS
                BALLOT_THAT_REJECTS_REFUNDS_THE_DEPOSIT
                UNKNOWN_FIELD_IS_REFUSED""");
        coverage.assertReached(2, """
                members on a page: 30.
                proposals on a page: 30.
                action=remove_hook
                insufficient funds
                Not listening
                TOTAL_BELOW_THE_COUNT_IS_NAMED""");
    }

    @Test
    void tokenDoesWhatCw20BaseDoes() {
        Coverage coverage = TOKENS.play(HISTORIES);

        coverage.assertReached(25, """
                action=transfer from=
                action=send from=
                action=burn from=
                action=mint
                action=update_minter
                action=decrease_allowance
                action=transfer_from
                action=send_from
                action=burn_from
                Allowance is expired
                Invalid expiration value
                Initial supply greater than cap
                Not listening
                attempt to add with overflow""");
        coverage.assertReached(5, """
                Minting cannot exceed the cap
                accounts on a page: 30.""");
    }

    @Test
    void stakingDoesWhatDaoVotingOnftStakedDoes() {
        Coverage coverage = STAKES.play(HISTORIES);

        coverage.assertReached(50, """
                action=stake
                action=cancel_stake
                action=claim_nfts
                claim_duration=None
                claim_duration=height
                claim_duration=time
                {"stake":
                {"unstake":
                is_active true
                is_active false
                total power 4
                owner can prepare
                prepared and transferred
                owner or preparer
                have not staked
                Nothing to claim
                claim not found
                codespace: onft, code: 7""");
        coverage.assertReached(10, """
                action=remove_hook
                action=migrate
                burn_onft
                Recipient must be set
                not ready to be claimed
                total token supply
                already registered
                Not listening""");
    }

    @Test
    void wrongAnswerIsFoundAndToldWithItsSeedAndHistory() {
        Trial trial = ACCOUNTS.with(Role.VOTE, new Mutant(Role.VOTE.builtin(), identity(), Mutant::behindTime));

        assertThatThrownBy(() -> trial.play(HISTORIES))
                .hasMessageMatching("(?s)Seed \\d+: The answer differs: VOTE .*The history:.*\\{'propose':.*");
    }

    @Test
    void wrongOutcomeIsFound() {
        Trial trial = TOKENS.with(Role.TOKEN, new Mutant(Role.TOKEN.builtin(), Mutant::behindTime, identity()));

        assertThatThrownBy(() -> trial.play(HISTORIES)).hasMessageContaining("The transaction differs");
    }

    @Test
    void wrongRecordIsFound() {
        Trial trial = ACCOUNTS.with(Role.WALLET, new Mutant(Role.WALLET.builtin(), Mutant::forgetful, identity()));

        assertThatThrownBy(() -> trial.play(1)).hasMessageContaining("The record differs: WALLET admin_list");
    }
}
