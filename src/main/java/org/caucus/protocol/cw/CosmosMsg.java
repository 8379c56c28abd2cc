package org.caucus.protocol.cw;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.ibc.Height;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/**
 * A message that a contract asks the chain to run on its behalf. Addresses are plain text, because nothing checks
 * them before the message runs, and they may be another chain's.
 */
@Union
public sealed interface CosmosMsg {

    @Union
    sealed interface Bank extends CosmosMsg {
        record Send(String toAddress, List<Coin> amount) implements Bank {}

        record Burn(List<Coin> amount) implements Bank {}
    }

    @Union
    sealed interface Wasm extends CosmosMsg {
        record Execute(String contractAddr, ByteString msg, List<Coin> funds) implements Wasm {}

        record Instantiate(@Nullable String admin, Uint64 codeId, ByteString msg, List<Coin> funds, String label)
                implements Wasm {}

        record Instantiate2(
                @Nullable String admin, Uint64 codeId, String label, ByteString msg, List<Coin> funds, ByteString salt)
                implements Wasm {}

        record Migrate(String contractAddr, Uint64 newCodeId, ByteString msg) implements Wasm {}

        record UpdateAdmin(String contractAddr, String admin) implements Wasm {}

        record ClearAdmin(String contractAddr) implements Wasm {}
    }

    @Union
    sealed interface Staking extends CosmosMsg {
        record Delegate(String validator, Coin amount) implements Staking {}

        record Undelegate(String validator, Coin amount) implements Staking {}

        record Redelegate(String srcValidator, String dstValidator, Coin amount) implements Staking {}
    }

    @Union
    sealed interface Distribution extends CosmosMsg {
        record SetWithdrawAddress(String address) implements Distribution {}

        record WithdrawDelegatorReward(String validator) implements Distribution {}

        record FundCommunityPool(List<Coin> amount) implements Distribution {}
    }

    @Union
    sealed interface Gov extends CosmosMsg {
        enum Option {
            YES(1),
            NO(3),
            ABSTAIN(2),
            NO_WITH_VETO(4);

            private final int number;

            Option(int number) {
                this.number = number;
            }

            /** Its number in protobuf. */
            public int number() {
                return number;
            }

            public static Option numbered(int number) {
                return Arrays.stream(values())
                        .filter(option -> option.number == number)
                        .findFirst()
                        .orElseThrow(() -> new BadValueException("There is no vote option " + number + "."));
            }
        }

        record WeightedOption(Option option, Decimal weight) {}

        /** CosmWasm 1 calls the choice {@code vote} and CosmWasm 2 {@code option}; a message has one of them. */
        record Vote(
                Uint64 proposalId,
                @OmittedIfNull @Nullable Option vote,
                @OmittedIfNull @Nullable Option option) implements Gov {
            public Vote {
                if ((vote == null) == (option == null)) {
                    throw new BadValueException("a vote needs exactly one of the fields `option` and `vote`");
                }
            }

            public Option choice() {
                return vote == null ? Objects.requireNonNull(option) : vote;
            }
        }

        record VoteWeighted(Uint64 proposalId, List<WeightedOption> options) implements Gov {}
    }

    @Union
    sealed interface Ibc extends CosmosMsg {
        record TimeoutBlock(Uint64 revision, Uint64 height) {}

        record Timeout(
                @Nullable TimeoutBlock block, @Nullable Timestamp timestamp) {

            /** From protobuf, where zero means that there is no such limit. */
            public static Timeout of(Height height, long nanos) {
                TimeoutBlock block = new TimeoutBlock(
                        new Uint64(height.getRevisionNumber()), new Uint64(height.getRevisionHeight()));
                return new Timeout(
                        block.revision().isZero() && block.height().isZero() ? null : block,
                        nanos == 0 ? null : new Timestamp(new Uint64(nanos).toBigInteger()));
            }
        }

        record Transfer(
                String channelId,
                String toAddress,
                Coin amount,
                Timeout timeout,
                @OmittedIfNull @Nullable String memo) implements Ibc {}

        record SendPacket(String channelId, ByteString data, Timeout timeout) implements Ibc {}

        record CloseChannel(String channelId) implements Ibc {}
    }

    /** Any protobuf message, under the name that CosmWasm 1 has for it. */
    record Stargate(String typeUrl, ByteString value) implements CosmosMsg {}

    /** Any protobuf message, under the name that CosmWasm 2 has for it. */
    @Named("any")
    record Protobuf(String typeUrl, ByteString value) implements CosmosMsg {}

    /** Only chains with bindings of their own give this any content. */
    record Custom() implements CosmosMsg {}

    /** A module's own message, under the name that every version of CosmWasm takes. */
    static CosmosMsg of(Message message) {
        return new Stargate(Anys.typeUrl(message), message.toByteString());
    }

    static CosmosMsg send(Address recipient, Coins amount) {
        return new Bank.Send(recipient.toString(), amount.list());
    }

    /** A call of a contract, without funds. */
    static CosmosMsg execute(Address contract, Object message) {
        return execute(contract, message, Coins.NONE);
    }

    static CosmosMsg execute(Address contract, Object message, Coins funds) {
        return new Wasm.Execute(contract.toString(), Json.write(message), funds.list());
    }
}
