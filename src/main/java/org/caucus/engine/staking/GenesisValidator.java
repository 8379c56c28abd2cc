package org.caucus.engine.staking;

import java.math.BigDecimal;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.SdkDecimal;
import org.caucus.cosmos.proto.staking.BondStatus;
import org.caucus.cosmos.proto.staking.Commission;
import org.caucus.cosmos.proto.staking.CommissionRates;
import org.caucus.cosmos.proto.staking.Description;
import org.caucus.cosmos.proto.staking.Validator;
import org.caucus.engine.core.ChainSpec;

/**
 * A validator that the chain starts with. Nobody has its key.
 *
 * @param ownStake in whole tokens; small, so that one gift of the faucet can decide a vote
 */
record GenesisValidator(String moniker, int commissionPercent, long ownStake, boolean jailed) {

    /** Part of a released upgrade step, so it never changes. */
    static final List<GenesisValidator> ALL = List.of(
            new GenesisValidator("Large validator", 5, 100, false),
            new GenesisValidator("Medium validator", 10, 60, false),
            new GenesisValidator("Small validator", 20, 40, false),
            new GenesisValidator("Jailed validator", 5, 10, true));

    Address account(ChainSpec chain) {
        return chain.moduleAddress("validator/" + moniker);
    }

    Address operator(ChainSpec chain) {
        return Address.of(chain.operatorPrefix(), account(chain).bytes());
    }

    Validator withoutStake(ChainSpec chain) {
        String rate = SdkDecimal.write(BigDecimal.valueOf(commissionPercent, 2));
        return Validator.newBuilder()
                .setOperatorAddress(operator(chain).toString())
                .setJailed(jailed)
                .setStatus(jailed ? BondStatus.BOND_STATUS_UNBONDED : BondStatus.BOND_STATUS_BONDED)
                .setTokens("0")
                .setDescription(Description.newBuilder().setMoniker(moniker))
                .setCommission(Commission.newBuilder()
                        .setCommissionRates(CommissionRates.newBuilder()
                                .setRate(rate)
                                .setMaxRate(rate)
                                .setMaxChangeRate("0")))
                .build();
    }
}
