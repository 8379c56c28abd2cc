package org.caucus.engine.staking;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.SdkDecimal;
import org.caucus.cosmos.proto.staking.BondStatus;
import org.caucus.cosmos.proto.staking.Delegation;
import org.caucus.cosmos.proto.staking.DelegationResponse;
import org.caucus.cosmos.proto.staking.Validator;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;

/** The validators, and who has staked how much with them. */
public final class StakeLedger {

    static final Records<Validator> VALIDATORS = new Records<>(Staking.NAME, "validator", Validator.parser());

    private static final Records<DelegationResponse> DELEGATIONS =
            new Records<>(Staking.NAME, "delegation", DelegationResponse.parser());

    /** One address's stake with one validator, in base units. */
    public record Holding(Address delegator, Validator validator, BigInteger amount) {

        public Address operator() {
            return operatorOf(validator);
        }

        /** Only such a stake earns rewards and counts in a vote. */
        public boolean isBonded() {
            return StakeLedger.isBonded(validator);
        }

        public BigDecimal commission() {
            return SdkDecimal.read(
                    validator.getCommission().getCommissionRates().getRate());
        }
    }

    private StakeLedger() {}

    public static Optional<Holding> find(Context context, Address delegator, Address operator) {
        return delegationsOf(delegator).find(context, operator.bytes()).map(stored -> holding(context, stored));
    }

    /** Fails as the SDK does if the validator or the delegation is missing. */
    public static Holding require(Context context, Address delegator, Address operator) {
        validator(context, operator);
        return find(context, delegator, operator).orElseThrow(() -> new Failure(ErrorCode.NO_DELEGATION));
    }

    public static List<Holding> holdingsOf(Context context, Address delegator) {
        return delegationsOf(delegator)
                .all(context)
                .map(stored -> holding(context, stored))
                .toList();
    }

    public static BigInteger totalBonded(Context context) {
        return VALIDATORS
                .all(context)
                .filter(StakeLedger::isBonded)
                .map(validator -> new BigInteger(validator.getTokens()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    static Validator validator(Context context, Address operator) {
        return VALIDATORS.find(context, operator.bytes()).orElseThrow(() -> new Failure(ErrorCode.NO_VALIDATOR));
    }

    static Records<DelegationResponse> delegationsOf(Address delegator) {
        return DELEGATIONS.under(delegator.bytes());
    }

    static boolean isBonded(Validator validator) {
        return validator.getStatus() == BondStatus.BOND_STATUS_BONDED;
    }

    static Address operatorOf(Validator validator) {
        return Address.parse(validator.getOperatorAddress());
    }

    /** Changes a delegation and its validator's total by an amount that may be negative. */
    static void add(Context context, Address delegator, Address operator, BigInteger change) {
        Validator validator = validator(context, operator);
        BigInteger total = new BigInteger(validator.getTokens()).add(change);
        VALIDATORS.save(
                context,
                operator.bytes(),
                validator.toBuilder()
                        .setTokens(total.toString())
                        .setDelegatorShares(shares(total))
                        .build());

        BigInteger staked = find(context, delegator, operator)
                .map(Holding::amount)
                .orElse(BigInteger.ZERO)
                .add(change);
        if (staked.signum() == 0) {
            delegationsOf(delegator).delete(context, operator.bytes());
            return;
        }
        delegationsOf(delegator)
                .save(
                        context,
                        operator.bytes(),
                        DelegationResponse.newBuilder()
                                .setDelegation(Delegation.newBuilder()
                                        .setDelegatorAddress(delegator.toString())
                                        .setValidatorAddress(operator.toString())
                                        .setShares(shares(staked)))
                                .setBalance(new Coin(context.chain().bondDenom(), staked).toProto())
                                .build());
    }

    private static Holding holding(Context context, DelegationResponse stored) {
        return new Holding(
                Address.parse(stored.getDelegation().getDelegatorAddress()),
                validator(context, Address.parse(stored.getDelegation().getValidatorAddress())),
                Coin.fromProto(stored.getBalance()).amount());
    }

    private static String shares(BigInteger tokens) {
        return SdkDecimal.write(new BigDecimal(tokens));
    }
}
