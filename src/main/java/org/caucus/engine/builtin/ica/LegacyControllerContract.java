package org.caucus.engine.builtin.ica;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.IbcEntryPoints;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.ibc.Acknowledgement;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ibc.IbcPacket;
import org.caucus.protocol.ica.ChannelMetadata;
import org.caucus.protocol.ica.ControllerQuery;
import org.caucus.protocol.ica.Encoding;
import org.caucus.protocol.ica.LegacyExecute;
import org.caucus.protocol.ica.LegacyInstantiate;
import org.caucus.protocol.ica.LegacyQuery;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.TypedJson;

/** cw-ica-controller 0.1.1: an admin sends packets that are already encoded, over a channel that a relayer opens. */
public final class LegacyControllerContract extends BuiltinContract<LegacyInstantiate, LegacyExecute, LegacyQuery>
        implements IbcEntryPoints {

    public static final String NAME = "ica_controller_v01";
    private static final Item<LegacyQuery.ContractState> STATE = new Item<>("state", LegacyQuery.ContractState.class);

    public LegacyControllerContract() {
        super("ica_controller", "0.1.1", LegacyInstantiate.class, LegacyExecute.class, LegacyQuery.class);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<IbcEntryPoints> ibc() {
        return Optional.of(this);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, LegacyInstantiate message) {
        STATE.save(
                env,
                new LegacyQuery.ContractState(
                        env.valid(Objects.requireNonNullElse(message.admin(), caller.address())), null));
        ChannelKeeping.COUNTER.save(env, LegacyQuery.CallbackCounter.NONE);
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, LegacyExecute message) {
        LegacyQuery.ContractState state = STATE.load(env);
        if (!caller.address().equals(state.admin())) {
            throw new ContractError("unauthorized");
        }
        ControllerQuery.IcaInfo account = state.icaInfo();
        if (account == null) {
            throw new ContractError("ica information is not set");
        }
        if (message instanceof LegacyExecute.SendCustomIcaMessages custom) {
            return Response.EMPTY.sending(List.of(ChannelKeeping.packet(
                    env, account, custom.messages(), custom.packetMemo(), custom.timeoutSeconds())));
        }
        if (message instanceof LegacyExecute.SendPredefinedAction action) {
            return Response.EMPTY.sending(
                    List.of(ChannelKeeping.packet(env, account, predefined(account, action.toAddress()), null, null)));
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, LegacyQuery query) {
        if (query instanceof LegacyQuery.GetContractState) {
            return STATE.load(env);
        }
        if (query instanceof LegacyQuery.GetChannel) {
            return ChannelKeeping.CHANNEL.load(env);
        }
        if (query instanceof LegacyQuery.GetCallbackCounter) {
            return ChannelKeeping.COUNTER.load(env);
        }
        throw unhandled(query);
    }

    /** A channel can be reopened only as it was. */
    @Override
    public String openInit(Env env, IbcChannel channel) {
        if (channel.order() != IbcChannel.Order.ORDERED) {
            throw new ContractError("invalid channel ordering");
        }
        ChannelKeeping.requireHostPort(channel);
        ChannelMetadata offer = ChannelKeeping.metadata(channel);
        ChannelKeeping.requireNoneOpen(env);
        ChannelKeeping.CHANNEL
                .find(env)
                .map(ControllerQuery.ChannelState::channel)
                .filter(old -> !ChannelKeeping.metadata(old)
                        .withAddress(offer.address())
                        .equals(offer))
                .ifPresent(old -> {
                    throw ChannelKeeping.invalidVersion(old.version(), offer.text());
                });
        return offer.text();
    }

    @Override
    public Response openAck(Env env, IbcChannel channel) {
        STATE.save(
                env,
                new LegacyQuery.ContractState(
                        STATE.load(env).admin(), ChannelKeeping.open(env, channel, "invalid account address")));
        return Response.EMPTY;
    }

    @Override
    public Response closeInit(Env env, IbcChannel channel) {
        throw new ContractError("not implemented");
    }

    @Override
    public Response closeConfirm(Env env, IbcChannel channel) {
        ChannelKeeping.requireStored(env, channel);
        ChannelKeeping.close(env);
        return Response.EMPTY;
    }

    @Override
    public Response acknowledged(Env env, IbcPacket packet, ByteString acknowledgement, Address relayer) {
        return ChannelKeeping.acknowledged(env, packet, Json.STRICT.read(acknowledgement, Acknowledgement.class));
    }

    @Override
    public Response timedOut(Env env, IbcPacket packet, Address relayer) {
        ChannelKeeping.timedOut(env);
        return Response.EMPTY;
    }

    private static ByteString predefined(ControllerQuery.IcaInfo account, String recipient) {
        Any send = Anys.pack(MsgSend.newBuilder()
                .setFromAddress(account.icaAddress())
                .setToAddress(recipient)
                .addAmount(LegacyExecute.SendPredefinedAction.AMOUNT.toProto())
                .build());
        if (account.encoding().equals(Encoding.PROTO3.toString())) {
            return Encoding.PROTO3.write(List.of(send));
        }
        // The real contract writes the outer object by hand, with this one space.
        return Bytes.join(Bytes.utf8("{\"messages\": ["), Json.write(TypedJson.writeAsSdk(send)), Bytes.utf8("]}"));
    }
}
