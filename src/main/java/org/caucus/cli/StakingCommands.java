package org.caucus.cli;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.wallet.stake.GovProposal;
import org.caucus.wallet.stake.Stakes;
import org.caucus.wallet.stake.Unbonding;
import org.caucus.wallet.stake.Validator;
import org.caucus.wallet.words.Durations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code staking …}. */
@Command(name = "staking", description = "List validators, stakes and the chain's open governance proposals.")
record StakingCommands(Invocation invocation) {

    private record StakeJson(Validator validator, Coin staked, List<Coin> rewards) {}

    private record Position(List<StakeJson> stakes, List<Unbonding> unbonding) {}

    @Command(description = "List the validators, the active and the largest first.")
    void validators() {
        List<Validator> all = invocation.session().stakes().validators();
        invocation
                .print()
                .result(
                        all,
                        () -> table(
                                "The chain has no validators.",
                                all.stream()
                                        .map(validator ->
                                                row(validator, format(validator.tokens()), validator.standing()))));
    }

    @Command(description = "Show what an address has staked, its rewards, and what it is unstaking.")
    void show(@Parameters(paramLabel = "ADDRESS") String address) {
        Address delegator = invocation.address("ADDRESS", address);
        Stakes chain = invocation.session().stakes();
        List<StakeJson> stakes = chain.of(delegator).stream()
                .map(stake -> new StakeJson(
                        stake.validator(), stake.staked(), stake.rewards().list()))
                .toList();
        List<Unbonding> unbonding = chain.unbonding(delegator);
        invocation
                .print()
                .result(
                        new Position(stakes, unbonding),
                        () -> table(
                                "Nothing is staked.",
                                Stream.concat(
                                        stakes.stream().map(this::row),
                                        unbonding.stream().map(this::row))));
    }

    @Command(description = "List the chain's governance proposals that are open for votes.")
    void proposals() {
        List<GovProposal> open = invocation.session().stakes().openGovProposals();
        invocation
                .print()
                .result(
                        open,
                        () -> table(
                                "No governance proposal is open.",
                                open.stream()
                                        .map(proposal -> List.of(
                                                proposal.id().toString(),
                                                "until " + Durations.moment(proposal.votingEnds()),
                                                proposal.title()))));
    }

    private List<String> row(StakeJson stake) {
        return row(
                stake.validator(),
                format(stake.staked()) + " staked",
                "rewards: " + invocation.session().network().amounts().format(stake.rewards()));
    }

    private List<String> row(Unbonding leaving) {
        return row(
                leaving.validator(),
                format(leaving.amount()) + " unstaking",
                "until " + Durations.moment(leaving.paidOut()));
    }

    /** A validator names itself, so its name comes last, where it cannot pass for another column. */
    private static List<String> row(Validator validator, String amount, String detail) {
        return List.of(validator.operator().toString(), amount, detail, validator.moniker());
    }

    private String format(Coin coin) {
        return invocation.session().network().amounts().format(coin);
    }

    private void table(String ifEmpty, Stream<List<String>> rows) {
        invocation.print().list(rows.toList(), row -> row, ifEmpty);
    }
}
