package org.caucus.wallet.stake;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.SdkDecimal;
import org.caucus.cosmos.proto.distribution.DelegationDelegatorReward;
import org.caucus.cosmos.proto.distribution.QueryDelegationTotalRewardsRequest;
import org.caucus.cosmos.proto.staking.BondStatus;
import org.caucus.cosmos.proto.staking.DelegationResponse;
import org.caucus.cosmos.proto.staking.Params;
import org.caucus.cosmos.proto.staking.QueryDelegatorDelegationsRequest;
import org.caucus.cosmos.proto.staking.QueryDelegatorDelegationsResponse;
import org.caucus.cosmos.proto.staking.QueryDelegatorUnbondingDelegationsRequest;
import org.caucus.cosmos.proto.staking.QueryDelegatorUnbondingDelegationsResponse;
import org.caucus.cosmos.proto.staking.QueryParamsRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorsRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorsResponse;
import org.caucus.cosmos.proto.staking.UnbondingDelegation;
import org.caucus.protocol.Endpoints;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.words.SafeText;

/** Reads staking and governance on one chain. Every list is read to its last page. */
public final class Stakes {

    private final Node node;

    public Stakes(Node node) {
        this.node = node;
    }

    /** The one denomination that can be staked, which need not be that of fees. */
    public String bondDenom() {
        return params().getBondDenom();
    }

    public Duration unbondingTime() {
        return ProtobufTime.duration(params().getUnbondingTime());
    }

    /** The active ones first, and among those the largest. */
    public List<Validator> validators() {
        String denom = bondDenom();
        return node
                .pages(
                        page -> Question.of(
                                Endpoints.VALIDATORS,
                                QueryValidatorsRequest.newBuilder()
                                        .setPagination(page)
                                        .build()),
                        QueryValidatorsResponse::getPagination)
                .stream()
                .flatMap(page -> page.getValidatorsList().stream())
                .map(validator -> read(validator, denom))
                .sorted(Comparator.comparing(Validator::active)
                        .thenComparing(validator -> validator.tokens().amount())
                        .reversed())
                .toList();
    }

    /** Nothing if the chain has no such validator. */
    public Optional<Validator> validator(Address operator) {
        return node.ask(
                question(operator.toString(), bondDenom()).unless(outcome -> outcome.is(ErrorCode.KEY_NOT_FOUND)));
    }

    public List<Stake> of(Address delegator) {
        var request = QueryDelegatorDelegationsRequest.newBuilder().setDelegatorAddr(delegator.toString());
        List<DelegationResponse> delegations = node
                .pages(
                        page -> Question.of(
                                Endpoints.DELEGATIONS,
                                request.setPagination(page).build()),
                        QueryDelegatorDelegationsResponse::getPagination)
                .stream()
                .flatMap(page -> page.getDelegationResponsesList().stream())
                .toList();
        if (delegations.isEmpty()) {
            return List.of();
        }
        Map<String, Coins> rewards = rewards(delegator);
        return node.askAll(delegations.stream()
                .map(delegation -> {
                    String operator = delegation.getDelegation().getValidatorAddress();
                    Coin staked = Coin.fromProto(delegation.getBalance());
                    return question(operator, staked.denom())
                            .map(validator -> new Stake(validator, staked, rewards.getOrDefault(operator, Coins.NONE)));
                })
                .toList());
    }

    /** What is paid out soonest comes first. */
    public List<Unbonding> unbonding(Address delegator) {
        String denom = bondDenom();
        var request = QueryDelegatorUnbondingDelegationsRequest.newBuilder().setDelegatorAddr(delegator.toString());
        return node
                .pages(
                        page -> Question.of(
                                Endpoints.UNBONDING_DELEGATIONS,
                                request.setPagination(page).build()),
                        QueryDelegatorUnbondingDelegationsResponse::getPagination)
                .stream()
                .flatMap(page -> page.getUnbondingResponsesList().stream())
                .flatMap(unbonding -> entries(unbonding, denom))
                .sorted(Comparator.comparing(Unbonding::paidOut))
                .toList();
    }

    public List<GovProposal> openGovProposals() {
        return new GovProposals(node).open();
    }

    private Stream<Unbonding> entries(UnbondingDelegation unbonding, String denom) {
        String operator = unbonding.getValidatorAddress();
        // A validator that everyone has left is removed while the last of them still wait for their money.
        Validator validator = node.ask(question(operator, denom).unless(outcome -> outcome.is(ErrorCode.KEY_NOT_FOUND)))
                .orElseGet(() ->
                        new Validator(Address.parse(operator), "", false, false, Decimal.ZERO, Coin.of(0, denom)));
        return unbonding.getEntriesList().stream()
                .map(entry -> new Unbonding(
                        validator, coin(entry.getBalance(), denom), ProtobufTime.instant(entry.getCompletionTime())));
    }

    /** By validator. A claim pays whole base units only. */
    private Map<String, Coins> rewards(Address delegator) {
        var request = QueryDelegationTotalRewardsRequest.newBuilder().setDelegatorAddress(delegator.toString());
        Map<String, Coins> rewards = new HashMap<>();
        for (DelegationDelegatorReward due :
                node.ask(Question.of(Endpoints.TOTAL_REWARDS, request.build())).getRewardsList()) {
            rewards.put(
                    due.getValidatorAddress(),
                    Coins.sum(due.getRewardList().stream()
                            .map(coin -> new Coin(
                                    coin.getDenom(),
                                    SdkDecimal.read(coin.getAmount()).toBigInteger()))
                            .toList()));
        }
        return rewards;
    }

    private Params params() {
        return node.ask(Question.of(Endpoints.STAKING_PARAMS, QueryParamsRequest.getDefaultInstance()))
                .getParams();
    }

    private static Question<Validator> question(String operator, String denom) {
        return Question.of(
                        Endpoints.VALIDATOR,
                        QueryValidatorRequest.newBuilder()
                                .setValidatorAddr(operator)
                                .build())
                .map(answer -> read(answer.getValidator(), denom));
    }

    private static Validator read(org.caucus.cosmos.proto.staking.Validator validator, String denom) {
        return new Validator(
                Address.parse(validator.getOperatorAddress()),
                SafeText.line(validator.getDescription().getMoniker()),
                validator.getJailed(),
                validator.getStatus() == BondStatus.BOND_STATUS_BONDED,
                new Decimal(SdkDecimal.read(
                        validator.getCommission().getCommissionRates().getRate())),
                coin(validator.getTokens(), denom));
    }

    private static Coin coin(String amount, String denom) {
        return Coin.fromProto(org.caucus.cosmos.proto.base.Coin.newBuilder()
                .setDenom(denom)
                .setAmount(amount)
                .build());
    }
}
