package org.caucus.protocol.ica;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.protocol.cw.DenomNaming;
import org.caucus.protocol.cw.Stake;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link HostQuery}, as a controller hands it on. */
@Union
public sealed interface HostAnswer {

    @Union
    sealed interface Bank extends HostAnswer {

        record Balance(Coin amount) implements Bank {}

        record AllBalances(List<Coin> amount) implements Bank {}

        record Supply(Coin amount) implements Bank {}

        record DenomMetadata(DenomNaming metadata) implements Bank {}

        record AllDenomMetadata(
                List<DenomNaming> metadata, @Nullable ByteString nextKey) implements Bank {}
    }

    @Union
    sealed interface Staking extends HostAnswer {

        record BondedDenom(String denom) implements Staking {}

        record Delegation(@Nullable Stake delegation) implements Staking {}

        record AllDelegations(List<Stake> delegations) implements Staking {}

        record Validator(@Nullable Rates validator) implements Staking {}

        record AllValidators(List<Rates> validators) implements Staking {}
    }

    record Stargate(ByteString data, String path) implements HostAnswer {}

    /** The controller takes the SDK's digits for a whole number, so each rate is 10^18 times too large. */
    record Rates(String address, Decimal commission, Decimal maxCommission, Decimal maxChangeRate) {}
}
