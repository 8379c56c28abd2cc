package org.caucus.engine.builtin.ica;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.MsgIBCSendResponse;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.IbcEntryPoints;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.Response;
import org.caucus.engine.contract.SubMessage;
import org.caucus.engine.core.Protobuf;
import org.caucus.protocol.cw.ContractVersion;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.protocol.ica.ControllerInstantiate;
import org.caucus.protocol.ica.ControllerQuery;
import org.caucus.protocol.ica.Encoding;
import org.caucus.protocol.ica.HostQuery;
import org.caucus.protocol.json.Json;

/** cw-ica-controller 0.6.0: its owner opens and closes a channel, and sends messages and queries over it. */
public final class ControllerContract
        extends BuiltinContract<ControllerInstantiate, ControllerExecute, ControllerQuery> {

    private static final Item<ControllerQuery.Owners> OWNERS = new Item<>("ownership", ControllerQuery.Owners.class);
    private static final Item<ControllerQuery.ContractState> STATE = ControllerPort.STATE;
    private static final Item<ChannelOptions> OPTIONS = new Item<>(ChannelOptions.KEY, ChannelOptions.class);

    private static final long QUERIES_SENT = 1;

    private record Migrate() {}

    public ControllerContract() {
        super("ica_controller", "0.6.0", ControllerInstantiate.class, ControllerExecute.class, ControllerQuery.class);
    }

    @Override
    public Optional<IbcEntryPoints> ibc() {
        return Optional.of(new ControllerPort());
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, ControllerInstantiate message) {

        Address owner = env.valid(Objects.requireNonNullElse(message.owner(), caller.address()));
        OWNERS.save(env, new ControllerQuery.Owners(owner, null, null));
        STATE.save(env, new ControllerQuery.ContractState(null, env.validIfAny(message.sendCallbacksTo())));
        OPTIONS.save(env, message.channelOpenInitOptions());
        return ControllerPort.open(env, message.channelOpenInitOptions());
    }

    @Override
    protected Response onExecute(Env env, Caller caller, ControllerExecute message) {
        ControllerQuery.Owners owners = OWNERS.load(env);
        if (message instanceof ControllerExecute.UpdateOwnership.RenounceOwnership) {
            throw new ContractError("this contract must have an owner");
        }
        if (message instanceof ControllerExecute.UpdateOwnership.AcceptOwnership) {
            OWNERS.save(env, accepted(owners, caller.address(), env.block()));
            return Response.EMPTY;
        }
        if (!caller.address().equals(owners.owner())) {
            throw new ContractError("Caller is not the contract's current owner");
        }
        if (message instanceof ControllerExecute.UpdateOwnership.TransferOwnership transfer) {
            OWNERS.save(
                    env, new ControllerQuery.Owners(owners.owner(), env.valid(transfer.newOwner()), transfer.expiry()));
            return Response.EMPTY;
        }
        if (message instanceof ControllerExecute.UpdateCallbackAddress update) {
            STATE.save(
                    env,
                    new ControllerQuery.ContractState(
                            STATE.load(env).icaInfo(), env.validIfAny(update.callbackAddress())));
            return Response.EMPTY;
        }
        if (message instanceof ControllerExecute.CreateChannel create) {
            Optional.ofNullable(create.channelOpenInitOptions()).ifPresent(options -> OPTIONS.save(env, options));
            return ControllerPort.open(env, OPTIONS.load(env));
        }
        if (message instanceof ControllerExecute.CloseChannel) {
            return ControllerPort.close(env);
        }
        if (message instanceof ControllerExecute.SendCosmosMsgs order) {
            return send(env, order);
        }
        throw unhandled(message);
    }

    /** Only a packet with queries is replied to. */
    @Override
    public Response reply(Env env, Reply reply) {
        Any sent = ((Reply.Succeeded) reply.result()).responses().get(0);
        long sequence =
                Protobuf.parse(MsgIBCSendResponse.parser(), sent.getValue()).getSequence();
        PendingQueries.sentAs(env, account(env).channelId(), new Uint64(sequence));
        return Response.EMPTY;
    }

    @Override
    public Response migrate(Env env, ByteString message) {
        parse(message, Migrate.class);
        ContractVersion stored = VERSION.load(env);
        if (!stored.contract().equals(version().contract())) {
            throw invalidMigration(version().contract(), stored.contract());
        }
        if (Arrays.compare(numbers(stored), numbers(version())) >= 0) {
            throw invalidMigration("> " + stored.version(), version().version());
        }
        Optional.ofNullable(STATE.load(env).icaInfo())
                .ifPresent(account -> ControllerPort.requireProto3(account.encoding()));
        VERSION.save(env, version());
        return Response.EMPTY;
    }

    @Override
    protected Object onQuery(Env env, ControllerQuery query) {
        if (query instanceof ControllerQuery.GetContractState) {
            return STATE.load(env);
        }
        if (query instanceof ControllerQuery.Ownership) {
            return OWNERS.load(env);
        }
        if (query instanceof ControllerQuery.GetChannel) {
            return ChannelKeeping.CHANNEL.load(env);
        }
        throw unhandled(query);
    }

    private static Response send(Env env, ControllerExecute.SendCosmosMsgs order) {
        ControllerQuery.IcaInfo account = account(env);
        Address signer = Address.parse(account.icaAddress());
        List<Any> messages = new ArrayList<>();
        for (CosmosMsg message : Objects.requireNonNullElse(order.messages(), List.<CosmosMsg>of())) {
            messages.add(ProtobufForm.inPacket(message, signer)
                    .orElseThrow(
                            () -> new ContractError("Unsupported CosmosMsg of the group " + Json.variantOf(message))));
        }
        List<HostQuery> queries = Objects.requireNonNullElse(order.queries(), List.of());
        if (!queries.isEmpty()) {
            messages.add(Anys.pack(HostQuery.message(signer, queries)));
            PendingQueries.note(env, queries);
        }
        CosmosMsg packet = ChannelKeeping.packet(
                env, account, Encoding.PROTO3.write(messages), order.packetMemo(), order.timeoutSeconds());
        return Response.EMPTY.sending(
                queries.isEmpty() ? SubMessage.of(packet) : SubMessage.onSuccess(QUERIES_SENT, packet));
    }

    private static ControllerQuery.IcaInfo account(Env env) {
        return Optional.ofNullable(STATE.load(env).icaInfo())
                .orElseThrow(() -> new ContractError("interchain account information is not set"));
    }

    /** The storage may have been another code's, which can have written any version. */
    private static int[] numbers(ContractVersion version) {
        if (!version.version().matches("[0-9]{1,9}(\\.[0-9]{1,9}){2}")) {
            throw invalidMigration("three numbers", version.version());
        }
        return Stream.of(version.version().split("\\.", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private static ContractError invalidMigration(String expected, String actual) {
        return new ContractError("invalid migration version: expected " + expected + ", got " + actual);
    }

    private static ControllerQuery.Owners accepted(ControllerQuery.Owners owners, Address caller, BlockInfo block) {
        if (owners.pendingOwner() == null) {
            throw new ContractError("There isn't a pending ownership transfer");
        }
        if (!caller.equals(owners.pendingOwner())) {
            throw new ContractError("Caller is not the contract's pending owner");
        }
        if (owners.pendingExpiry() != null && owners.pendingExpiry().hasPassed(block)) {
            throw new ContractError("A pending ownership transfer exists but it has expired");
        }
        return new ControllerQuery.Owners(caller, null, null);
    }
}
