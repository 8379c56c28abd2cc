package org.caucus.engine.wasm;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.SdkDecimal;
import org.caucus.cosmos.proto.bank.QueryAllBalancesRequest;
import org.caucus.cosmos.proto.bank.QueryBalanceRequest;
import org.caucus.cosmos.proto.bank.QueryDenomMetadataRequest;
import org.caucus.cosmos.proto.bank.QueryDenomsMetadataRequest;
import org.caucus.cosmos.proto.bank.QuerySupplyOfRequest;
import org.caucus.cosmos.proto.base.DecCoin;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.cosmos.proto.distribution.QueryDelegationTotalRewardsRequest;
import org.caucus.cosmos.proto.distribution.QueryDelegationTotalRewardsResponse;
import org.caucus.cosmos.proto.distribution.QueryDelegatorWithdrawAddressRequest;
import org.caucus.cosmos.proto.staking.BondStatus;
import org.caucus.cosmos.proto.staking.CommissionRates;
import org.caucus.cosmos.proto.staking.QueryDelegatorDelegationsRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorsRequest;
import org.caucus.cosmos.proto.staking.Validator;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.core.Router;
import org.caucus.engine.ibc.Channels;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.DenomNaming;
import org.caucus.protocol.cw.Stake;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.ibc.IbcChannel;
import org.jspecify.annotations.Nullable;

/** Puts a contract's questions to bank, staking, distribution and IBC, and gives their answers in CosmWasm's types. */
record ModuleAnswers(Context context, Router router, Address asker) {

    private static final PageRequest ALL =
            PageRequest.newBuilder().setLimit(Integer.MAX_VALUE).build();

    private record Amount(Coin amount) {}

    private record Amounts(List<Coin> amount) {}

    private record OneDenom(DenomNaming metadata) {}

    private record Denoms(
            List<DenomNaming> metadata, @Nullable ByteString nextKey) {}

    private record BondedDenom(String denom) {}

    private record Operator(String address, String commission, String maxCommission, String maxChangeRate) {}

    private record Operators(List<Operator> validators) {}

    private record OneOperator(@Nullable Operator validator) {}

    private record Stakes(List<Stake> delegations) {}

    private record FullStake(
            String delegator, String validator, Coin amount, Coin canRedelegate, List<Coin> accumulatedRewards) {}

    private record OneStake(@Nullable FullStake delegation) {}

    private record WithdrawAddress(String withdrawAddress) {}

    private record Fraction(String denom, String amount) {}

    private record Rewards(List<Fraction> rewards) {}

    private record Reward(String validatorAddress, List<Fraction> reward) {}

    private record AllRewards(List<Reward> rewards, List<Fraction> total) {}

    private record Names(List<String> validators) {}

    private record Port(String portId) {}

    private record OpenChannels(List<IbcChannel> channels) {}

    private record OneChannel(@Nullable IbcChannel channel) {}

    Object to(ChainRequest request) {
        if (request instanceof ChainRequest.Bank bank) {
            return bank(bank);
        }
        if (request instanceof ChainRequest.Staking staking) {
            return staking(staking);
        }
        if (request instanceof ChainRequest.Distribution distribution) {
            return distribution(distribution);
        }
        return ibc((ChainRequest.Ibc) request);
    }

    private Object bank(ChainRequest.Bank request) {
        if (request instanceof ChainRequest.Bank.Balance balance) {
            return new Amount(Coin.fromProto(ask(
                            Endpoints.BALANCE,
                            QueryBalanceRequest.newBuilder()
                                    .setAddress(balance.address())
                                    .setDenom(balance.denom())
                                    .build())
                    .getBalance()));
        }
        if (request instanceof ChainRequest.Bank.AllBalances all) {
            return new Amounts(Coins.fromProto(ask(
                                    Endpoints.ALL_BALANCES,
                                    QueryAllBalancesRequest.newBuilder()
                                            .setAddress(all.address())
                                            .setPagination(ALL)
                                            .build())
                            .getBalancesList())
                    .list());
        }
        if (request instanceof ChainRequest.Bank.Supply supply) {
            return new Amount(Coin.fromProto(ask(
                            Endpoints.SUPPLY_OF,
                            QuerySupplyOfRequest.newBuilder()
                                    .setDenom(supply.denom())
                                    .build())
                    .getAmount()));
        }
        if (request instanceof ChainRequest.Bank.DenomMetadata one) {
            return new OneDenom(DenomNaming.of(ask(
                            Endpoints.DENOM_METADATA,
                            QueryDenomMetadataRequest.newBuilder()
                                    .setDenom(one.denom())
                                    .build())
                    .getMetadata()));
        }
        // The sandbox describes only its fee token, which fits on any page.
        return new Denoms(
                ask(Endpoints.DENOMS_METADATA, QueryDenomsMetadataRequest.getDefaultInstance())
                        .getMetadatasList()
                        .stream()
                        .map(DenomNaming::of)
                        .toList(),
                null);
    }

    private Object staking(ChainRequest.Staking request) {
        if (request instanceof ChainRequest.Staking.AllValidators) {
            return new Operators(validators()
                    .filter(validator -> validator.getStatus() == BondStatus.BOND_STATUS_BONDED)
                    .sorted(Comparator.comparing((Validator validator) -> new BigInteger(validator.getTokens()))
                            .reversed())
                    .map(ModuleAnswers::operator)
                    .toList());
        }
        if (request instanceof ChainRequest.Staking.Validator one) {
            String address =
                    context.chain().operator("validator", one.address()).toString();
            return new OneOperator(validators()
                    .filter(validator -> validator.getOperatorAddress().equals(address))
                    .findFirst()
                    .map(ModuleAnswers::operator)
                    .orElse(null));
        }
        if (request instanceof ChainRequest.Staking.AllDelegations all) {
            return new Stakes(stakes(all.delegator()));
        }
        if (request instanceof ChainRequest.Staking.Delegation one) {
            return new OneStake(stakes(one.delegator()).stream()
                    .filter(stake -> stake.validator().equals(one.validator()))
                    .findFirst()
                    .map(this::inFull)
                    .orElse(null));
        }
        return new BondedDenom(context.chain().bondDenom());
    }

    private Stream<Validator> validators() {
        return ask(
                Endpoints.VALIDATORS,
                QueryValidatorsRequest.newBuilder().setPagination(ALL).build())
                .getValidatorsList()
                .stream();
    }

    private static Operator operator(Validator validator) {
        CommissionRates rates = validator.getCommission().getCommissionRates();
        return new Operator(
                validator.getOperatorAddress(),
                decimal(rates.getRate()),
                decimal(rates.getMaxRate()),
                decimal(rates.getMaxChangeRate()));
    }

    private List<Stake> stakes(String delegator) {
        return ask(
                        Endpoints.DELEGATIONS,
                        QueryDelegatorDelegationsRequest.newBuilder()
                                .setDelegatorAddr(delegator)
                                .setPagination(ALL)
                                .build())
                .getDelegationResponsesList()
                .stream()
                .map(Stake::of)
                .toList();
    }

    private FullStake inFull(Stake stake) {
        List<Coin> rewards = rewards(stake.delegator(), stake.validator()).stream()
                .map(reward -> new Coin(reward.denom(), new BigDecimal(reward.amount()).toBigInteger()))
                .toList();
        return new FullStake(stake.delegator(), stake.validator(), stake.amount(), stake.amount(), rewards);
    }

    private Object distribution(ChainRequest.Distribution request) {
        if (request instanceof ChainRequest.Distribution.DelegatorWithdrawAddress target) {
            return new WithdrawAddress(ask(
                            Endpoints.WITHDRAW_ADDRESS,
                            QueryDelegatorWithdrawAddressRequest.newBuilder()
                                    .setDelegatorAddress(target.delegatorAddress())
                                    .build())
                    .getWithdrawAddress());
        }
        if (request instanceof ChainRequest.Distribution.DelegationRewards one) {
            return new Rewards(rewards(one.delegatorAddress(), one.validatorAddress()));
        }
        if (request instanceof ChainRequest.Distribution.DelegationTotalRewards all) {
            return allRewards(all.delegatorAddress());
        }
        return new Names(stakes(((ChainRequest.Distribution.DelegatorValidators) request).delegatorAddress()).stream()
                .map(Stake::validator)
                .toList());
    }

    private List<Fraction> rewards(String delegator, String validator) {
        return allRewards(delegator).rewards().stream()
                .filter(reward -> reward.validatorAddress().equals(validator))
                .findFirst()
                .orElseThrow(() -> new Failure(ErrorCode.NO_DELEGATION))
                .reward();
    }

    private AllRewards allRewards(String delegator) {
        QueryDelegationTotalRewardsResponse all = ask(
                Endpoints.TOTAL_REWARDS,
                QueryDelegationTotalRewardsRequest.newBuilder()
                        .setDelegatorAddress(delegator)
                        .build());
        return new AllRewards(
                all.getRewardsList().stream()
                        .map(each -> new Reward(each.getValidatorAddress(), fractions(each.getRewardList())))
                        .toList(),
                fractions(all.getTotalList()));
    }

    private static List<Fraction> fractions(List<DecCoin> coins) {
        return coins.stream()
                .map(coin -> new Fraction(coin.getDenom(), decimal(coin.getAmount())))
                .toList();
    }

    private static String decimal(String digits) {
        return SdkDecimal.read(digits).toPlainString();
    }

    private Object ibc(ChainRequest.Ibc request) {
        if (request instanceof ChainRequest.Ibc.ListChannels list) {
            return new OpenChannels(channels(list.portId()).toList());
        }
        if (request instanceof ChainRequest.Ibc.Channel one) {
            return new OneChannel(channels(one.portId())
                    .filter(channel -> channel.endpoint().channelId().equals(one.channelId()))
                    .findFirst()
                    .orElse(null));
        }
        return new Port(ChannelEnd.portOf(asker));
    }

    /** The open channels of the port, which is the asker's own unless it names one. */
    private Stream<IbcChannel> channels(@Nullable String portId) {
        String port = portId == null ? ChannelEnd.portOf(asker) : portId;
        return Channels.all(context).stream()
                .filter(channel -> channel.getPortId().equals(port) && channel.getState() == State.STATE_OPEN)
                .map(ContractPorts::told);
    }

    private <Q extends Message, R extends Message> R ask(Endpoint<Q, R> endpoint, Q request) {
        return Protobuf.parse(
                endpoint.response(),
                router.ask(context, endpoint.path(), request.toByteString()).toByteString());
    }
}
