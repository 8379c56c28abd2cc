package org.caucus.protocol.proto;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.cosmos.proto.distribution.MsgFundCommunityPool;
import org.caucus.cosmos.proto.distribution.MsgSetWithdrawAddress;
import org.caucus.cosmos.proto.distribution.MsgWithdrawDelegatorReward;
import org.caucus.cosmos.proto.gov.MsgVote;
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
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.jspecify.annotations.Nullable;

/** The reverse of {@link ProtobufForm}: the {@link CosmosMsg} that a protobuf message stands for, whoever signs it. */
public final class CosmosForm {

    private CosmosForm() {}

    /** The {@code CosmosMsg} that does exactly the same when the sender sends it, or else the bytes as they are. */
    public static CosmosMsg sentBy(Address sender, Any packed) {
        return MessageTypes.open(packed)
                .filter(MessageTypes::isWhole)
                .filter(message -> MessageTypes.signerOf(message).equals(Optional.of(sender.toString())))
                .flatMap(CosmosForm::of)
                .orElseGet(() -> new CosmosMsg.Stargate(packed.getTypeUrl(), packed.getValue()));
    }

    /** Nothing for a message that says more than a {@code CosmosMsg} can, or that holds an impossible value. */
    public static Optional<CosmosMsg> of(Message message) {
        try {
            return funds(message)
                    .or(() -> staking(message))
                    .or(() -> gov(message))
                    .or(() -> wasm(message));
        } catch (BadValueException impossibleValue) {
            return Optional.empty();
        }
    }

    private static Optional<CosmosMsg> funds(Message message) {
        if (message instanceof MsgSend send) {
            return Optional.of(new CosmosMsg.Bank.Send(send.getToAddress(), coins(send.getAmountList())));
        }
        if (message instanceof MsgFundCommunityPool gift) {
            return Optional.of(new CosmosMsg.Distribution.FundCommunityPool(coins(gift.getAmountList())));
        }
        if (message instanceof MsgTransfer transfer && transfer.getSourcePort().equals(ProtobufForm.TRANSFER_PORT)) {
            return Optional.of(new CosmosMsg.Ibc.Transfer(
                    transfer.getSourceChannel(),
                    transfer.getReceiver(),
                    Coin.fromProto(transfer.getToken()),
                    CosmosMsg.Ibc.Timeout.of(transfer.getTimeoutHeight(), transfer.getTimeoutTimestamp()),
                    transfer.getMemo().isEmpty() ? null : transfer.getMemo()));
        }
        return Optional.empty();
    }

    private static Optional<CosmosMsg> staking(Message message) {
        if (message instanceof MsgDelegate stake) {
            return Optional.of(
                    new CosmosMsg.Staking.Delegate(stake.getValidatorAddress(), Coin.fromProto(stake.getAmount())));
        }
        if (message instanceof MsgUndelegate unstake) {
            return Optional.of(new CosmosMsg.Staking.Undelegate(
                    unstake.getValidatorAddress(), Coin.fromProto(unstake.getAmount())));
        }
        if (message instanceof MsgBeginRedelegate move) {
            return Optional.of(new CosmosMsg.Staking.Redelegate(
                    move.getValidatorSrcAddress(), move.getValidatorDstAddress(), Coin.fromProto(move.getAmount())));
        }
        if (message instanceof MsgSetWithdrawAddress target) {
            return Optional.of(new CosmosMsg.Distribution.SetWithdrawAddress(target.getWithdrawAddress()));
        }
        if (message instanceof MsgWithdrawDelegatorReward claim) {
            return Optional.of(new CosmosMsg.Distribution.WithdrawDelegatorReward(claim.getValidatorAddress()));
        }
        return Optional.empty();
    }

    private static Optional<CosmosMsg> gov(Message message) {
        if (message instanceof org.caucus.cosmos.proto.oldgov.MsgVote vote) {
            return Optional.of(vote(vote.getProposalId(), vote.getOptionValue()));
        }
        if (message instanceof MsgVote vote && vote.getMetadata().isEmpty()) {
            return Optional.of(vote(vote.getProposalId(), vote.getOptionValue()));
        }
        if (message instanceof MsgVoteWeighted vote && vote.getMetadata().isEmpty()) {
            return Optional.of(new CosmosMsg.Gov.VoteWeighted(
                    new Uint64(vote.getProposalId()),
                    vote.getOptionsList().stream()
                            .map(share -> new CosmosMsg.Gov.WeightedOption(
                                    CosmosMsg.Gov.Option.numbered(share.getOptionValue()),
                                    Decimal.parse(share.getWeight())))
                            .toList()));
        }
        return Optional.empty();
    }

    private static CosmosMsg vote(long proposalId, int option) {
        return new CosmosMsg.Gov.Vote(new Uint64(proposalId), null, CosmosMsg.Gov.Option.numbered(option));
    }

    private static Optional<CosmosMsg> wasm(Message message) {
        if (message instanceof MsgExecuteContract call) {
            return Optional.of(
                    new CosmosMsg.Wasm.Execute(call.getContract(), call.getMsg(), coins(call.getFundsList())));
        }
        if (message instanceof MsgInstantiateContract create) {
            return Optional.of(new CosmosMsg.Wasm.Instantiate(
                    admin(create.getAdmin()),
                    new Uint64(create.getCodeId()),
                    create.getMsg(),
                    coins(create.getFundsList()),
                    create.getLabel()));
        }
        if (message instanceof MsgInstantiateContract2 create && !create.getFixMsg()) {
            return Optional.of(new CosmosMsg.Wasm.Instantiate2(
                    admin(create.getAdmin()),
                    new Uint64(create.getCodeId()),
                    create.getLabel(),
                    create.getMsg(),
                    coins(create.getFundsList()),
                    create.getSalt()));
        }
        if (message instanceof MsgMigrateContract migrate) {
            return Optional.of(new CosmosMsg.Wasm.Migrate(
                    migrate.getContract(), new Uint64(migrate.getCodeId()), migrate.getMsg()));
        }
        if (message instanceof MsgUpdateAdmin update) {
            return Optional.of(new CosmosMsg.Wasm.UpdateAdmin(update.getContract(), update.getNewAdmin()));
        }
        if (message instanceof MsgClearAdmin clear) {
            return Optional.of(new CosmosMsg.Wasm.ClearAdmin(clear.getContract()));
        }
        return Optional.empty();
    }

    private static @Nullable String admin(String address) {
        return address.isEmpty() ? null : address;
    }

    private static List<Coin> coins(List<org.caucus.cosmos.proto.base.Coin> coins) {
        return coins.stream().map(Coin::fromProto).toList();
    }
}
