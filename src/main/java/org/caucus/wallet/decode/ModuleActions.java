package org.caucus.wallet.decode;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/** Reads the staking, distribution, gov and IBC groups. */
record ModuleActions(Scope scope) {

    Optional<Action> read(CosmosMsg message) {
        if (message instanceof CosmosMsg.Staking staking) {
            return Optional.of(Action.of(staking(staking)));
        }
        if (message instanceof CosmosMsg.Distribution distribution) {
            return Optional.of(Action.of(distribution(distribution)));
        }
        if (message instanceof CosmosMsg.Gov gov) {
            return Optional.of(gov(gov));
        }
        return message instanceof CosmosMsg.Ibc ibc ? Optional.of(ibc(ibc)) : Optional.empty();
    }

    private String staking(CosmosMsg.Staking message) {
        Vocabulary say = scope.say();
        if (message instanceof CosmosMsg.Staking.Delegate stake) {
            return "Stake " + say.coin(stake.amount()) + " with " + say.validator(stake.validator());
        }
        if (message instanceof CosmosMsg.Staking.Undelegate unstake) {
            return "Unstake %s from %s. It comes back after the unbonding period"
                    .formatted(say.coin(unstake.amount()), say.validator(unstake.validator()));
        }
        CosmosMsg.Staking.Redelegate move = (CosmosMsg.Staking.Redelegate) message;
        return "Move a stake of %s from %s to %s"
                .formatted(
                        say.coin(move.amount()),
                        say.validator(move.srcValidator()),
                        say.validator(move.dstValidator()));
    }

    private String distribution(CosmosMsg.Distribution message) {
        if (message instanceof CosmosMsg.Distribution.WithdrawDelegatorReward claim) {
            return "Claim the staking rewards from " + scope.say().validator(claim.validator());
        }
        if (message instanceof CosmosMsg.Distribution.FundCommunityPool gift) {
            return "Give " + scope.spent(gift.amount()) + " to the chain's community pool";
        }
        String target = ((CosmosMsg.Distribution.SetWithdrawAddress) message).address();
        if (!scope.isActor(target)) {
            scope.raise(Risk.severe(
                    Risk.Code.AUTHZ_GRANT,
                    "All staking rewards go to " + scope.say().address(target) + " from then on, without a vote."));
        }
        return "Have all staking rewards paid to " + scope.recipient(target);
    }

    private Action gov(CosmosMsg.Gov message) {
        if (message instanceof CosmosMsg.Gov.Vote vote) {
            return Action.of("Vote " + Phrases.words(vote.choice()) + " on "
                    + scope.say().govProposal(vote.proposalId()));
        }
        CosmosMsg.Gov.VoteWeighted split = (CosmosMsg.Gov.VoteWeighted) message;
        return Action.of(
                "Split the vote on " + scope.say().govProposal(split.proposalId()),
                split.options().stream()
                        .map(share -> Action.of(share.weight().percent() + " " + Phrases.words(share.option())))
                        .toList());
    }

    private Action ibc(CosmosMsg.Ibc message) {
        if (message instanceof CosmosMsg.Ibc.Transfer transfer) {
            scope.note(new Deed.Departure(transfer.timeout()));
            scope.note(new Deed.Payout(transfer.toAddress(), ""));
            Action action = Action.of(
                    "Send %s over %s to %s on another chain"
                            .formatted(
                                    scope.spent(List.of(transfer.amount())),
                                    transfer.channelId(),
                                    transfer.toAddress()),
                    Action.of("It comes back unless it arrives " + deadline(transfer.timeout())));
            return transfer.memo() == null || transfer.memo().isEmpty()
                    ? action
                    : action.with(List.of(memo(transfer.memo())));
        }
        if (message instanceof CosmosMsg.Ibc.SendPacket packet) {
            scope.note(new Deed.Departure(packet.timeout()));
            return scope.unread(
                    "Send a packet over " + packet.channelId() + ", to arrive " + deadline(packet.timeout()),
                    WasmActions.raw(packet.data()));
        }
        return Action.of("Close the IBC channel " + ((CosmosMsg.Ibc.CloseChannel) message).channelId());
    }

    /** Many chains run a memo in JSON: they forward the funds, or call a contract with them. */
    private Action memo(String memo) {
        return memo.strip().startsWith("{")
                ? scope.unread("Its memo tells the other chain what to do with the funds", memo)
                : Action.of("Memo: \"" + memo + "\"");
    }

    private static String deadline(CosmosMsg.Ibc.Timeout timeout) {
        Stream<String> time =
                Stream.ofNullable(timeout.timestamp()).map(at -> "before " + Durations.moment(at.toInstant()));
        Stream<String> height = Stream.ofNullable(timeout.block())
                .map(at -> "before the other chain's block %s (revision %s)".formatted(at.height(), at.revision()));
        List<String> limits = Stream.concat(time, height).toList();
        return limits.isEmpty() ? "in time, but it has no timeout and so cannot be sent" : Phrases.list(limits);
    }
}
