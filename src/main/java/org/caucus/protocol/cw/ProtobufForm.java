package org.caucus.protocol.cw;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.cosmos.proto.distribution.MsgFundCommunityPool;
import org.caucus.cosmos.proto.distribution.MsgSetWithdrawAddress;
import org.caucus.cosmos.proto.distribution.MsgWithdrawDelegatorReward;
import org.caucus.cosmos.proto.gov.MsgVoteWeighted;
import org.caucus.cosmos.proto.ibc.MsgTransfer;
import org.caucus.cosmos.proto.staking.MsgBeginRedelegate;
import org.caucus.cosmos.proto.staking.MsgDelegate;
import org.caucus.cosmos.proto.staking.MsgUndelegate;
import org.caucus.cosmos.proto.wasm.MsgClearAdmin;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.cosmos.proto.wasm.MsgUpdateAdmin;

/** The protobuf message that wasmd makes of a {@link CosmosMsg}. */
public final class ProtobufForm {

    public static final String TRANSFER_PORT = "transfer";

    private static final ProtobufForm OF_WASMD =
            new ProtobufForm(given -> Coins.sum(given).toProto());
    private static final ProtobufForm OF_CONTROLLER =
            new ProtobufForm(given -> given.stream().map(Coin::toProto).toList());

    private final Function<List<Coin>, List<org.caucus.cosmos.proto.base.Coin>> coins;

    private ProtobufForm(Function<List<Coin>, List<org.caucus.cosmos.proto.base.Coin>> coins) {
        this.coins = coins;
    }

    /** The message as signed by the sender; nothing for the kinds that have no protobuf form here. */
    public static Optional<Any> of(CosmosMsg message, Address sender) {
        return OF_WASMD.encode(message, sender);
    }

    /** The message as an interchain account's controller packs it. Unlike wasmd, it neither sorts nor checks coins. */
    public static Optional<Any> inPacket(CosmosMsg message, Address account) {
        return OF_CONTROLLER.encode(message, account);
    }

    private Optional<Any> encode(CosmosMsg message, Address sender) {
        if (message instanceof CosmosMsg.Bank.Send send) {
            return Optional.of(Anys.pack(MsgSend.newBuilder()
                    .setFromAddress(sender.toString())
                    .setToAddress(send.toAddress())
                    .addAllAmount(coins.apply(send.amount()))
                    .build()));
        }
        if (message instanceof CosmosMsg.Wasm wasm) {
            return Optional.of(Anys.pack(wasm(wasm, sender.toString())));
        }
        if (message instanceof CosmosMsg.Staking staking) {
            return Optional.of(Anys.pack(staking(staking, sender.toString())));
        }
        if (message instanceof CosmosMsg.Distribution distribution) {
            return Optional.of(Anys.pack(distribution(distribution, sender.toString())));
        }
        if (message instanceof CosmosMsg.Gov gov) {
            return Optional.of(Anys.pack(gov(gov, sender.toString())));
        }
        if (message instanceof CosmosMsg.Ibc.Transfer transfer) {
            return Optional.of(Anys.pack(transfer(transfer, sender.toString())));
        }
        if (message instanceof CosmosMsg.Stargate stargate) {
            return Optional.of(Anys.of(stargate.typeUrl(), stargate.value()));
        }
        if (message instanceof CosmosMsg.Protobuf any) {
            return Optional.of(Anys.of(any.typeUrl(), any.value()));
        }
        return Optional.empty();
    }

    private static Message staking(CosmosMsg.Staking message, String sender) {
        if (message instanceof CosmosMsg.Staking.Delegate stake) {
            return MsgDelegate.newBuilder()
                    .setDelegatorAddress(sender)
                    .setValidatorAddress(stake.validator())
                    .setAmount(stake.amount().toProto())
                    .build();
        }
        if (message instanceof CosmosMsg.Staking.Undelegate unstake) {
            return MsgUndelegate.newBuilder()
                    .setDelegatorAddress(sender)
                    .setValidatorAddress(unstake.validator())
                    .setAmount(unstake.amount().toProto())
                    .build();
        }
        CosmosMsg.Staking.Redelegate move = (CosmosMsg.Staking.Redelegate) message;
        return MsgBeginRedelegate.newBuilder()
                .setDelegatorAddress(sender)
                .setValidatorSrcAddress(move.srcValidator())
                .setValidatorDstAddress(move.dstValidator())
                .setAmount(move.amount().toProto())
                .build();
    }

    private Message distribution(CosmosMsg.Distribution message, String sender) {
        if (message instanceof CosmosMsg.Distribution.SetWithdrawAddress target) {
            return MsgSetWithdrawAddress.newBuilder()
                    .setDelegatorAddress(sender)
                    .setWithdrawAddress(target.address())
                    .build();
        }
        if (message instanceof CosmosMsg.Distribution.WithdrawDelegatorReward claim) {
            return MsgWithdrawDelegatorReward.newBuilder()
                    .setDelegatorAddress(sender)
                    .setValidatorAddress(claim.validator())
                    .build();
        }
        CosmosMsg.Distribution.FundCommunityPool gift = (CosmosMsg.Distribution.FundCommunityPool) message;
        return MsgFundCommunityPool.newBuilder()
                .addAllAmount(coins.apply(gift.amount()))
                .setDepositor(sender)
                .build();
    }

    /** A plain vote takes the older type, which every version of the SDK runs. */
    private static Message gov(CosmosMsg.Gov message, String sender) {
        if (message instanceof CosmosMsg.Gov.Vote vote) {
            return org.caucus.cosmos.proto.oldgov.MsgVote.newBuilder()
                    .setProposalId(vote.proposalId().bits())
                    .setVoter(sender)
                    .setOptionValue(vote.choice().number())
                    .build();
        }
        CosmosMsg.Gov.VoteWeighted split = (CosmosMsg.Gov.VoteWeighted) message;
        MsgVoteWeighted.Builder vote = MsgVoteWeighted.newBuilder()
                .setProposalId(split.proposalId().bits())
                .setVoter(sender);
        for (CosmosMsg.Gov.WeightedOption share : split.options()) {
            vote.addOptionsBuilder()
                    .setOptionValue(share.option().number())
                    .setWeight(share.weight().toString());
        }
        return vote.build();
    }

    private static Message transfer(CosmosMsg.Ibc.Transfer message, String sender) {
        MsgTransfer.Builder transfer = MsgTransfer.newBuilder()
                .setSourcePort(TRANSFER_PORT)
                .setSourceChannel(message.channelId())
                .setToken(message.amount().toProto())
                .setSender(sender)
                .setReceiver(message.toAddress())
                .setMemo(Objects.requireNonNullElse(message.memo(), ""));
        CosmosMsg.Ibc.Timeout timeout = message.timeout();
        if (timeout.block() != null) {
            transfer.getTimeoutHeightBuilder()
                    .setRevisionNumber(timeout.block().revision().bits())
                    .setRevisionHeight(timeout.block().height().bits());
        }
        if (timeout.timestamp() != null) {
            transfer.setTimeoutTimestamp(timeout.timestamp().nanos().longValue());
        }
        return transfer.build();
    }

    private Message wasm(CosmosMsg.Wasm message, String sender) {
        if (message instanceof CosmosMsg.Wasm.Execute execute) {
            return MsgExecuteContract.newBuilder()
                    .setSender(sender)
                    .setContract(execute.contractAddr())
                    .setMsg(execute.msg())
                    .addAllFunds(coins.apply(execute.funds()))
                    .build();
        }
        if (message instanceof CosmosMsg.Wasm.Instantiate instantiate) {
            return instantiate(instantiate, sender);
        }
        if (message instanceof CosmosMsg.Wasm.Instantiate2 instantiate) {
            return instantiate2(instantiate, sender);
        }
        if (message instanceof CosmosMsg.Wasm.Migrate migrate) {
            return MsgMigrateContract.newBuilder()
                    .setSender(sender)
                    .setContract(migrate.contractAddr())
                    .setCodeId(migrate.newCodeId().bits())
                    .setMsg(migrate.msg())
                    .build();
        }
        if (message instanceof CosmosMsg.Wasm.UpdateAdmin update) {
            return MsgUpdateAdmin.newBuilder()
                    .setSender(sender)
                    .setContract(update.contractAddr())
                    .setNewAdmin(update.admin())
                    .build();
        }
        return MsgClearAdmin.newBuilder()
                .setSender(sender)
                .setContract(((CosmosMsg.Wasm.ClearAdmin) message).contractAddr())
                .build();
    }

    private Message instantiate(CosmosMsg.Wasm.Instantiate message, String sender) {
        return MsgInstantiateContract.newBuilder()
                .setSender(sender)
                .setAdmin(Objects.requireNonNullElse(message.admin(), ""))
                .setCodeId(message.codeId().bits())
                .setLabel(message.label())
                .setMsg(message.msg())
                .addAllFunds(coins.apply(message.funds()))
                .build();
    }

    private Message instantiate2(CosmosMsg.Wasm.Instantiate2 message, String sender) {
        return MsgInstantiateContract2.newBuilder()
                .setSender(sender)
                .setAdmin(Objects.requireNonNullElse(message.admin(), ""))
                .setCodeId(message.codeId().bits())
                .setLabel(message.label())
                .setMsg(message.msg())
                .addAllFunds(coins.apply(message.funds()))
                .setSalt(message.salt())
                .build();
    }
}
