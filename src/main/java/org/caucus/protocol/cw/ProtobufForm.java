package org.caucus.protocol.cw;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.cosmos.proto.wasm.MsgClearAdmin;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.cosmos.proto.wasm.MsgUpdateAdmin;

/** The protobuf message that wasmd makes of a {@link CosmosMsg}. */
public final class ProtobufForm {

    private ProtobufForm() {}

    /** The message as signed by the sender; nothing for the kinds that have no protobuf form here. */
    public static Optional<Any> of(CosmosMsg message, Address sender) {
        if (message instanceof CosmosMsg.Bank.Send send) {
            return Optional.of(Anys.pack(MsgSend.newBuilder()
                    .setFromAddress(sender.toString())
                    .setToAddress(send.toAddress())
                    .addAllAmount(Coins.sum(send.amount()).toProto())
                    .build()));
        }
        if (message instanceof CosmosMsg.Wasm wasm) {
            return Optional.of(Anys.pack(wasm(wasm, sender.toString())));
        }
        if (message instanceof CosmosMsg.Stargate stargate) {
            return Optional.of(Anys.of(stargate.typeUrl(), stargate.value()));
        }
        if (message instanceof CosmosMsg.Protobuf any) {
            return Optional.of(Anys.of(any.typeUrl(), any.value()));
        }
        return Optional.empty();
    }

    private static Message wasm(CosmosMsg.Wasm message, String sender) {
        if (message instanceof CosmosMsg.Wasm.Execute execute) {
            return MsgExecuteContract.newBuilder()
                    .setSender(sender)
                    .setContract(execute.contractAddr())
                    .setMsg(execute.msg())
                    .addAllFunds(Coins.sum(execute.funds()).toProto())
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

    private static Message instantiate(CosmosMsg.Wasm.Instantiate message, String sender) {
        return MsgInstantiateContract.newBuilder()
                .setSender(sender)
                .setAdmin(Objects.requireNonNullElse(message.admin(), ""))
                .setCodeId(message.codeId().bits())
                .setLabel(message.label())
                .setMsg(message.msg())
                .addAllFunds(Coins.sum(message.funds()).toProto())
                .build();
    }

    private static Message instantiate2(CosmosMsg.Wasm.Instantiate2 message, String sender) {
        return MsgInstantiateContract2.newBuilder()
                .setSender(sender)
                .setAdmin(Objects.requireNonNullElse(message.admin(), ""))
                .setCodeId(message.codeId().bits())
                .setLabel(message.label())
                .setMsg(message.msg())
                .addAllFunds(Coins.sum(message.funds()).toProto())
                .setSalt(message.salt())
                .build();
    }
}
