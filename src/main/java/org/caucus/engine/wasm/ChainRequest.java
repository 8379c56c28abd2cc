package org.caucus.engine.wasm;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What a compiled contract can ask of the chain: CosmWasm's {@code QueryRequest}. */
@Union
sealed interface ChainRequest {

    @Union
    sealed interface Bank extends ChainRequest {
        record Balance(String address, String denom) implements Bank {}

        record AllBalances(String address) implements Bank {}

        record Supply(String denom) implements Bank {}

        record DenomMetadata(String denom) implements Bank {}

        record AllDenomMetadata(@Nullable Paging pagination) implements Bank {}
    }

    record Paging(@Nullable ByteString key, int limit, boolean reverse) {}

    @Union
    sealed interface Wasm extends ChainRequest {
        record Smart(String contractAddr, ByteString msg) implements Wasm {}

        record Raw(String contractAddr, ByteString key) implements Wasm {}

        record ContractInfo(String contractAddr) implements Wasm {}

        record CodeInfo(Uint64 codeId) implements Wasm {}
    }

    @Union
    sealed interface Staking extends ChainRequest {
        record BondedDenom() implements Staking {}

        record AllValidators() implements Staking {}

        record Validator(String address) implements Staking {}

        record AllDelegations(String delegator) implements Staking {}

        record Delegation(String delegator, String validator) implements Staking {}
    }

    @Union
    sealed interface Distribution extends ChainRequest {
        record DelegatorWithdrawAddress(String delegatorAddress) implements Distribution {}

        record DelegationRewards(String delegatorAddress, String validatorAddress) implements Distribution {}

        record DelegationTotalRewards(String delegatorAddress) implements Distribution {}

        record DelegatorValidators(String delegatorAddress) implements Distribution {}
    }

    @Union
    sealed interface Ibc extends ChainRequest {
        record PortId() implements Ibc {}

        record ListChannels(@Nullable String portId) implements Ibc {}

        record Channel(String channelId, @Nullable String portId) implements Ibc {}
    }

    /** A gRPC query that is answered in JSON. */
    record Stargate(String path, ByteString data) implements ChainRequest {}

    /** A gRPC query that is answered in protobuf. */
    record Grpc(String path, ByteString data) implements ChainRequest {}
}
