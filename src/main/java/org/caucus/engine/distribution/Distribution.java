package org.caucus.engine.distribution;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.SdkDecimal;
import org.caucus.cosmos.proto.base.DecCoin;
import org.caucus.cosmos.proto.distribution.MsgCommunityPoolSpend;
import org.caucus.cosmos.proto.distribution.MsgCommunityPoolSpendResponse;
import org.caucus.cosmos.proto.distribution.MsgFundCommunityPool;
import org.caucus.cosmos.proto.distribution.MsgFundCommunityPoolResponse;
import org.caucus.cosmos.proto.distribution.MsgSetWithdrawAddress;
import org.caucus.cosmos.proto.distribution.MsgSetWithdrawAddressResponse;
import org.caucus.cosmos.proto.distribution.MsgWithdrawDelegatorReward;
import org.caucus.cosmos.proto.distribution.MsgWithdrawDelegatorRewardResponse;
import org.caucus.cosmos.proto.distribution.QueryCommunityPoolResponse;
import org.caucus.cosmos.proto.distribution.QueryDelegationTotalRewardsRequest;
import org.caucus.cosmos.proto.distribution.QueryDelegationTotalRewardsResponse;
import org.caucus.cosmos.proto.distribution.QueryDelegatorWithdrawAddressRequest;
import org.caucus.cosmos.proto.distribution.QueryDelegatorWithdrawAddressResponse;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;
import org.caucus.engine.staking.DelegationHook;
import org.caucus.engine.staking.StakeLedger;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.StorageKeys;

/** Pays rewards, and keeps the community pool. Since rewards only pass through, the pool is all that its account holds. */
public final class Distribution implements ChainModule, DelegationHook {

    private static final String NAME = "distribution";

    /** Before the validator's commission, and without compounding. */
    private static final BigDecimal YEARLY_RATE = new BigDecimal("0.10");

    private static final BigDecimal MILLIS_A_YEAR =
            BigDecimal.valueOf(Duration.ofDays(365).toMillis());

    private final Bank bank;

    public Distribution(Bank bank) {
        this.bank = bank;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void register(Router router) {
        router.onMessage(
                MsgWithdrawDelegatorReward.parser(), MsgWithdrawDelegatorReward::getDelegatorAddress, this::withdraw);
        router.onMessage(
                MsgSetWithdrawAddress.parser(),
                MsgSetWithdrawAddress::getDelegatorAddress,
                Distribution::setWithdrawAddress);
        router.onMessage(MsgFundCommunityPool.parser(), MsgFundCommunityPool::getDepositor, this::donate);
        router.onMessage(MsgCommunityPoolSpend.parser(), MsgCommunityPoolSpend::getAuthority, this::spendFromPool);
        router.onQuery(Endpoints.TOTAL_REWARDS, Distribution::totalRewards);
        router.onQuery(Endpoints.WITHDRAW_ADDRESS, Distribution::withdrawAddress);
        router.onQuery(Endpoints.COMMUNITY_POOL, (context, request) -> pool(context));
    }

    @Override
    public void beforeChange(Context context, Address delegator, Address operator) {
        StakeLedger.find(context, delegator, operator).ifPresent(holding -> pay(context, holding));
    }

    @Override
    public void afterChange(Context context, Address delegator, Address operator) {
        if (StakeLedger.find(context, delegator, operator).isPresent()) {
            earningSince(context, delegator)
                    .set(
                            operator.bytes(),
                            Bytes.bigEndian(context.block().time().toEpochMilli()));
        } else {
            earningSince(context, delegator).delete(operator.bytes());
        }
    }

    private MsgWithdrawDelegatorRewardResponse withdraw(Context context, MsgWithdrawDelegatorReward message) {
        Address operator = context.chain().operator("validator", message.getValidatorAddress());
        Address delegator = context.chain().address("delegator", message.getDelegatorAddress());
        Coin paid = pay(context, StakeLedger.require(context, delegator, operator));
        afterChange(context, delegator, operator);
        return MsgWithdrawDelegatorRewardResponse.newBuilder()
                .addAmount(paid.toProto())
                .build();
    }

    private Coin pay(Context context, StakeLedger.Holding holding) {
        Coin reward =
                new Coin(context.chain().bondDenom(), earned(context, holding).toBigInteger());
        if (!reward.isZero()) {
            // A real chain mints between transactions, so a transaction's events must not show it.
            Context minting = context.branch();
            bank.mint(minting, account(context), Coins.of(reward));
            minting.commit();
            bank.transferAndAnnounce(context, account(context), payee(context, holding.delegator()), Coins.of(reward));
        }
        context.emit(Event.of("withdraw_rewards")
                .with("amount", reward)
                .with("validator", holding.operator())
                .with("delegator", holding.delegator()));
        return reward;
    }

    private static BigDecimal earned(Context context, StakeLedger.Holding holding) {
        if (!holding.isBonded()) {
            return BigDecimal.ZERO;
        }
        long since = Bytes.readBigEndian(earningSince(context, holding.delegator())
                .get(holding.operator().bytes())
                .orElseThrow());
        return new BigDecimal(holding.amount())
                .multiply(YEARLY_RATE)
                .multiply(BigDecimal.ONE.subtract(holding.commission()))
                .multiply(BigDecimal.valueOf(context.block().time().toEpochMilli() - since))
                .divide(MILLIS_A_YEAR, SdkDecimal.SCALE, RoundingMode.DOWN);
    }

    private static MsgSetWithdrawAddressResponse setWithdrawAddress(Context context, MsgSetWithdrawAddress message) {
        Address delegator = context.chain().address("delegator", message.getDelegatorAddress());
        Address payee = recipient(context, "withdraw", message.getWithdrawAddress());
        payees(context).set(delegator.bytes(), payee.bytes());
        context.emit(Event.of("set_withdraw_address").with("withdraw_address", payee));
        return MsgSetWithdrawAddressResponse.getDefaultInstance();
    }

    public void fundPool(Context context, Address depositor, Coins amount) {
        bank.transferAndAnnounce(context, depositor, account(context), amount);
    }

    private MsgFundCommunityPoolResponse donate(Context context, MsgFundCommunityPool message) {
        Address depositor = context.chain().address("depositor", message.getDepositor());
        fundPool(context, depositor, Bank.positive(message.getAmountList()));
        return MsgFundCommunityPoolResponse.getDefaultInstance();
    }

    private MsgCommunityPoolSpendResponse spendFromPool(Context context, MsgCommunityPoolSpend message) {
        Address authority = context.chain().authority();
        if (!message.getAuthority().equals(authority.toString())) {
            throw new Failure(
                    ErrorCode.NOT_SIGNED_BY_GOV,
                    "invalid authority; expected " + authority + ", got " + message.getAuthority());
        }
        Coins amount = Bank.positive(message.getAmountList());
        Address recipient = recipient(context, "recipient", message.getRecipient());
        Coins pool = bank.holdings(context, account(context));
        if (amount.list().stream().anyMatch(coin -> coin.amount().compareTo(pool.amountOf(coin.denom())) > 0)) {
            throw new Failure(ErrorCode.COMMUNITY_POOL_TOO_SMALL);
        }
        bank.transferAndAnnounce(context, account(context), recipient, amount);
        return MsgCommunityPoolSpendResponse.getDefaultInstance();
    }

    private static QueryDelegationTotalRewardsResponse totalRewards(
            Context context, QueryDelegationTotalRewardsRequest request) {
        String denom = context.chain().bondDenom();
        QueryDelegationTotalRewardsResponse.Builder response = QueryDelegationTotalRewardsResponse.newBuilder();
        BigDecimal total = BigDecimal.ZERO;
        for (StakeLedger.Holding holding :
                StakeLedger.holdingsOf(context, context.chain().address("delegator", request.getDelegatorAddress()))) {
            BigDecimal earned = earned(context, holding);
            response.addRewardsBuilder()
                    .setValidatorAddress(holding.operator().toString())
                    .addAllReward(unlessZero(denom, earned));
            total = total.add(earned);
        }
        return response.addAllTotal(unlessZero(denom, total)).build();
    }

    private static QueryDelegatorWithdrawAddressResponse withdrawAddress(
            Context context, QueryDelegatorWithdrawAddressRequest request) {
        Address delegator = context.chain().address("delegator", request.getDelegatorAddress());
        return QueryDelegatorWithdrawAddressResponse.newBuilder()
                .setWithdrawAddress(payee(context, delegator).toString())
                .build();
    }

    private QueryCommunityPoolResponse pool(Context context) {
        QueryCommunityPoolResponse.Builder response = QueryCommunityPoolResponse.newBuilder();
        bank.holdings(context, account(context))
                .list()
                .forEach(coin -> response.addAllPool(unlessZero(coin.denom(), new BigDecimal(coin.amount()))));
        return response.build();
    }

    private static List<DecCoin> unlessZero(String denom, BigDecimal amount) {
        return amount.signum() == 0
                ? List.of()
                : List.of(DecCoin.newBuilder()
                        .setDenom(denom)
                        .setAmount(SdkDecimal.write(amount))
                        .build());
    }

    private static Address recipient(Context context, String role, String text) {
        Address recipient = context.chain().address(role, text);
        if (Bank.isBlocked(context.chain(), recipient)) {
            throw new Failure(ErrorCode.UNAUTHORIZED, recipient + " is not allowed to receive external funds");
        }
        return recipient;
    }

    private static Address payee(Context context, Address delegator) {
        return payees(context)
                .get(delegator.bytes())
                .map(bytes -> Address.of(delegator.prefix(), bytes))
                .orElse(delegator);
    }

    private static Address account(Context context) {
        return context.chain().moduleAddress(NAME);
    }

    private static KvStore payees(Context context) {
        return context.store(NAME).prefixed(Bytes.utf8("payee/"));
    }

    /** By validator, in milliseconds. */
    private static KvStore earningSince(Context context, Address delegator) {
        return context.store(NAME).prefixed(Bytes.utf8("since/").concat(StorageKeys.prefix(delegator.bytes())));
    }
}
