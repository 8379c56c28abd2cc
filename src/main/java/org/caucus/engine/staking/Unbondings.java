package org.caucus.engine.staking;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.time.Instant;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.proto.staking.UnbondingDelegation;
import org.caucus.cosmos.proto.staking.UnbondingDelegationEntry;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.Alarm;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;

/** Unstaked coins on their way back to their owners. */
final class Unbondings {

    static final Alarm MATURITY = new Alarm("staking/unbonding");

    private static final Records<UnbondingDelegation> ALL =
            new Records<>(Staking.NAME, "unbonding", UnbondingDelegation.parser());

    private final Bank bank;

    Unbondings(Bank bank) {
        this.bank = bank;
    }

    static Records<UnbondingDelegation> of(Address delegator) {
        return ALL.under(delegator.bytes());
    }

    void add(Context context, Address delegator, Address operator, BigInteger amount, Instant completion) {
        UnbondingDelegation.Builder unbonding = of(delegator)
                .find(context, operator.bytes())
                .orElseGet(UnbondingDelegation::getDefaultInstance)
                .toBuilder()
                .setDelegatorAddress(delegator.toString())
                .setValidatorAddress(operator.toString());
        if (unbonding.getEntriesCount() >= Staking.MAX_ENTRIES) {
            throw new Failure(ErrorCode.TOO_MANY_UNBONDINGS);
        }
        // What is unstaked in one block makes one entry.
        long height = context.block().height();
        UnbondingDelegationEntry.Builder entry = unbonding.getEntriesBuilderList().stream()
                .filter(existing -> existing.getCreationHeight() == height)
                .findFirst()
                .orElseGet(() -> unbonding.addEntriesBuilder().setBalance("0"));
        String balance = new BigInteger(entry.getBalance()).add(amount).toString();
        entry.setCreationHeight(height)
                .setCompletionTime(ProtobufTime.of(completion))
                .setInitialBalance(balance)
                .setBalance(balance);
        of(delegator).save(context, operator.bytes(), unbonding.build());
        MATURITY.set(context, completion, delegator.bytes());
    }

    /** Pays the delegator all that has waited long enough. */
    void payOut(Context context, ByteString delegatorBytes) {
        Address delegator = Address.of(context.chain().prefix(), delegatorBytes);
        for (UnbondingDelegation unbonding : of(delegator).drain(context)) {
            UnbondingDelegation.Builder waiting = unbonding.toBuilder().clearEntries();
            for (UnbondingDelegationEntry entry : unbonding.getEntriesList()) {
                if (ProtobufTime.instant(entry.getCompletionTime())
                        .isAfter(context.block().time())) {
                    waiting.addEntries(entry);
                } else {
                    Coin amount = new Coin(context.chain().bondDenom(), new BigInteger(entry.getBalance()));
                    bank.move(context, Staking.pool(context, false), delegator, Coins.of(amount));
                }
            }
            if (waiting.getEntriesCount() > 0) {
                of(delegator)
                        .save(
                                context,
                                Address.parse(unbonding.getValidatorAddress()).bytes(),
                                waiting.build());
            }
        }
    }
}
