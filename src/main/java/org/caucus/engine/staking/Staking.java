package org.caucus.engine.staking;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.SdkDecimal;
import org.caucus.cosmos.proto.staking.MsgBeginRedelegate;
import org.caucus.cosmos.proto.staking.MsgBeginRedelegateResponse;
import org.caucus.cosmos.proto.staking.MsgDelegate;
import org.caucus.cosmos.proto.staking.MsgDelegateResponse;
import org.caucus.cosmos.proto.staking.MsgUndelegate;
import org.caucus.cosmos.proto.staking.MsgUndelegateResponse;
import org.caucus.cosmos.proto.staking.Validator;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;

/** The module's messages. Each checks what the SDK checks, in the same order. */
public final class Staking implements ChainModule {

    static final String NAME = "staking";
    static final Duration UNBONDING_TIME = Duration.ofDays(21);
    static final int MAX_ENTRIES = 7;

    /** Go's zero time, by which the SDK says that a redelegation is complete at once. */
    private static final Instant AT_ONCE = Instant.parse("0001-01-01T00:00:00Z");

    private final Bank bank;
    private final DelegationHook hook;
    private final Unbondings unbondings;

    public Staking(Bank bank, DelegationHook hook) {
        this.bank = bank;
        this.hook = hook;
        this.unbondings = new Unbondings(bank);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgDelegate.parser(), MsgDelegate::getDelegatorAddress, this::delegate);
        router.onMessage(MsgUndelegate.parser(), MsgUndelegate::getDelegatorAddress, this::undelegate);
        router.onMessage(MsgBeginRedelegate.parser(), MsgBeginRedelegate::getDelegatorAddress, this::redelegate);
        router.onAlarm(Unbondings.MATURITY, unbondings::payOut);
        router.onAlarm(Redelegations.COMPLETION, Redelegations::complete);
        StakingQueries.register(router);
    }

    @Override
    public List<Consumer<Context>> upgrades() {
        return List.of(this::createValidators);
    }

    /** The account that holds all that is bonded, or all that is staked or unbonding without being so. */
    static Address pool(Context context, boolean bonded) {
        return context.chain().moduleAddress(bonded ? "bonded_tokens_pool" : "not_bonded_tokens_pool");
    }

    private void createValidators(Context context) {
        ChainSpec chain = context.chain();
        for (GenesisValidator validator : GenesisValidator.ALL) {
            Coin stake = chain.wholeTokens(validator.ownStake());
            StakeLedger.VALIDATORS.save(context, validator.operator(chain).bytes(), validator.withoutStake(chain));
            bank.mint(context, pool(context, !validator.jailed()), Coins.of(stake));
            change(context, validator.account(chain), validator.operator(chain), stake.amount());
        }
    }

    private MsgDelegateResponse delegate(Context context, MsgDelegate message) {
        Address operator = context.chain().operator("validator", message.getValidatorAddress());
        Address delegator = context.chain().address("delegator", message.getDelegatorAddress());
        Coin amount = positive(message.getAmount(), "invalid delegation amount");
        Validator validator = StakeLedger.validator(context, operator);
        requireBondDenom(context, amount);

        // The rewards that the change pays out can be staked by it.
        change(context, delegator, operator, amount.amount());
        Coin held = bank.held(context, delegator, amount.denom());
        if (held.amount().compareTo(amount.amount()) < 0) {
            throw new Failure(
                    ErrorCode.INSUFFICIENT_FUNDS, "failed to delegate; " + held + " is smaller than " + amount);
        }
        bank.move(context, delegator, pool(context, StakeLedger.isBonded(validator)), Coins.of(amount));
        context.emit(Event.of("delegate")
                .with("validator", operator)
                .with("delegator", delegator)
                .with("amount", amount)
                .with(
                        "new_shares",
                        new BigDecimal(amount.amount())
                                .setScale(SdkDecimal.SCALE)
                                .toPlainString()));
        return MsgDelegateResponse.getDefaultInstance();
    }

    private MsgUndelegateResponse undelegate(Context context, MsgUndelegate message) {
        Address operator = context.chain().operator("validator", message.getValidatorAddress());
        Address delegator = context.chain().address("delegator", message.getDelegatorAddress());
        Coin amount = positive(message.getAmount(), "invalid shares amount");
        StakeLedger.Holding holding = covering(context, delegator, operator, amount);

        Instant completion = context.block().time().plus(UNBONDING_TIME);
        unbondings.add(context, delegator, operator, amount.amount(), completion);
        change(context, delegator, operator, amount.amount().negate());
        shift(context, amount, holding.isBonded(), false);
        context.emit(Event.of("unbond")
                .with("validator", operator)
                .with("delegator", delegator)
                .with("amount", amount)
                .with("completion_time", completion.truncatedTo(ChronoUnit.SECONDS)));
        return MsgUndelegateResponse.newBuilder()
                .setCompletionTime(ProtobufTime.of(completion))
                .setAmount(amount.toProto())
                .build();
    }

    private MsgBeginRedelegateResponse redelegate(Context context, MsgBeginRedelegate message) {
        Address source = context.chain().operator("source validator", message.getValidatorSrcAddress());
        Address target = context.chain().operator("destination validator", message.getValidatorDstAddress());
        Address delegator = context.chain().address("delegator", message.getDelegatorAddress());
        Coin amount = positive(message.getAmount(), "invalid shares amount");
        StakeLedger.Holding holding = covering(context, delegator, source, amount);
        if (source.equals(target)) {
            throw new Failure(ErrorCode.SELF_REDELEGATION);
        }
        Validator receiving = StakeLedger.VALIDATORS
                .find(context, target.bytes())
                .orElseThrow(() -> new Failure(ErrorCode.NO_REDELEGATION_TARGET));
        Redelegations.requireAllowed(context, delegator, source, target);

        change(context, delegator, source, amount.amount().negate());
        change(context, delegator, target, amount.amount());
        shift(context, amount, holding.isBonded(), StakeLedger.isBonded(receiving));
        Instant completion = AT_ONCE;
        if (holding.isBonded()) {
            completion = context.block().time().plus(UNBONDING_TIME);
            Redelegations.add(context, delegator, source, target, completion);
        }
        context.emit(Event.of("redelegate")
                .with("source_validator", source)
                .with("destination_validator", target)
                .with("amount", amount)
                .with("completion_time", completion.truncatedTo(ChronoUnit.SECONDS)));
        return MsgBeginRedelegateResponse.newBuilder()
                .setCompletionTime(ProtobufTime.of(completion))
                .build();
    }

    private void change(Context context, Address delegator, Address operator, BigInteger amount) {
        hook.beforeChange(context, delegator, operator);
        StakeLedger.add(context, delegator, operator, amount);
        hook.afterChange(context, delegator, operator);
    }

    private void shift(Context context, Coin amount, boolean wasBonded, boolean isBonded) {
        if (wasBonded != isBonded) {
            bank.transferAndAnnounce(context, pool(context, wasBonded), pool(context, isBonded), Coins.of(amount));
        }
    }

    /** The delegation that the amount is to be taken from. */
    private static StakeLedger.Holding covering(Context context, Address delegator, Address operator, Coin amount) {
        StakeLedger.Holding holding = StakeLedger.require(context, delegator, operator);
        if (holding.amount().compareTo(amount.amount()) < 0) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "invalid shares amount");
        }
        requireBondDenom(context, amount);
        return holding;
    }

    private static Coin positive(org.caucus.cosmos.proto.base.Coin coin, String refusal) {
        try {
            return new Coins(List.of(Coin.fromProto(coin))).list().get(0);
        } catch (BadValueException e) {
            throw new Failure(ErrorCode.INVALID_REQUEST, refusal);
        }
    }

    private static void requireBondDenom(Context context, Coin amount) {
        String expected = context.chain().bondDenom();
        if (!amount.denom().equals(expected)) {
            throw new Failure(
                    ErrorCode.INVALID_REQUEST,
                    "invalid coin denomination: got " + amount.denom() + ", expected " + expected);
        }
    }
}
