package org.caucus.engine.ibc;

import java.util.function.Function;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.proto.channel.Channel;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.MsgChannelCloseConfirm;
import org.caucus.cosmos.proto.channel.MsgChannelCloseConfirmResponse;
import org.caucus.cosmos.proto.channel.MsgChannelCloseInit;
import org.caucus.cosmos.proto.channel.MsgChannelCloseInitResponse;
import org.caucus.cosmos.proto.channel.MsgChannelOpenAck;
import org.caucus.cosmos.proto.channel.MsgChannelOpenAckResponse;
import org.caucus.cosmos.proto.channel.MsgChannelOpenConfirm;
import org.caucus.cosmos.proto.channel.MsgChannelOpenConfirmResponse;
import org.caucus.cosmos.proto.channel.MsgChannelOpenInit;
import org.caucus.cosmos.proto.channel.MsgChannelOpenInitResponse;
import org.caucus.cosmos.proto.channel.MsgChannelOpenTry;
import org.caucus.cosmos.proto.channel.MsgChannelOpenTryResponse;
import org.caucus.cosmos.proto.channel.Order;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;

/** Opens and closes channels, with the consent of the application behind the port. */
final class Handshakes {

    private final Function<String, Application> ports;

    Handshakes(Function<String, Application> ports) {
        this.ports = ports;
    }

    MsgChannelOpenInitResponse openInit(Context context, MsgChannelOpenInit message) {
        check(message.getChannel());
        Application application = ports.apply(message.getPortId());
        IdentifiedChannel.Builder channel = draft(context, message.getPortId(), message.getChannel());
        channel.getCounterpartyBuilder().clearChannelId();
        channel.setVersion(application.openInit(context, channel.build()));
        IbcEvents.openInit(context, Channels.save(context, channel, State.STATE_INIT));
        return MsgChannelOpenInitResponse.newBuilder()
                .setChannelId(channel.getChannelId())
                .setVersion(channel.getVersion())
                .build();
    }

    MsgChannelOpenTryResponse openTry(Context context, MsgChannelOpenTry message) {
        Application application = ports.apply(message.getPortId());
        IdentifiedChannel.Builder channel =
                draft(context, message.getPortId(), message.getChannel()).setVersion(message.getCounterpartyVersion());
        channel.setVersion(application.openTry(context, channel.build()));
        IbcEvents.openTry(context, Channels.save(context, channel, State.STATE_TRYOPEN));
        return MsgChannelOpenTryResponse.newBuilder()
                .setChannelId(channel.getChannelId())
                .setVersion(channel.getVersion())
                .build();
    }

    MsgChannelOpenAckResponse openAck(Context context, MsgChannelOpenAck message) {
        IdentifiedChannel.Builder agreed =
                Channels.load(context, message.getPortId(), message.getChannelId()).toBuilder()
                        .setVersion(message.getCounterpartyVersion());
        agreed.getCounterpartyBuilder().setChannelId(message.getCounterpartyChannelId());
        IdentifiedChannel channel = Channels.save(context, agreed, State.STATE_OPEN);
        IbcEvents.channel(context, "channel_open_ack", channel);
        ports.apply(channel.getPortId()).openAck(context, channel);
        return MsgChannelOpenAckResponse.getDefaultInstance();
    }

    MsgChannelOpenConfirmResponse openConfirm(Context context, MsgChannelOpenConfirm message) {
        IdentifiedChannel tried = Channels.load(context, message.getPortId(), message.getChannelId());
        IdentifiedChannel channel = Channels.save(context, tried.toBuilder(), State.STATE_OPEN);
        IbcEvents.channel(context, "channel_open_confirm", channel);
        ports.apply(channel.getPortId()).openConfirm(context, channel);
        return MsgChannelOpenConfirmResponse.getDefaultInstance();
    }

    MsgChannelCloseInitResponse closeInit(Context context, MsgChannelCloseInit message) {
        IdentifiedChannel channel = Channels.load(context, message.getPortId(), message.getChannelId());
        ports.apply(channel.getPortId()).closeInit(context, channel);
        close(context, channel, "channel_close_init");
        return MsgChannelCloseInitResponse.getDefaultInstance();
    }

    MsgChannelCloseConfirmResponse closeConfirm(Context context, MsgChannelCloseConfirm message) {
        IdentifiedChannel channel = Channels.load(context, message.getPortId(), message.getChannelId());
        ports.apply(channel.getPortId()).closeConfirm(context, channel);
        close(context, channel, "channel_close_confirm");
        return MsgChannelCloseConfirmResponse.getDefaultInstance();
    }

    private static void close(Context context, IdentifiedChannel channel, String eventType) {
        if (channel.getState() == State.STATE_CLOSED) {
            throw new Failure(ErrorCode.INVALID_CHANNEL_STATE, "channel is already CLOSED");
        }
        IbcEvents.channel(context, eventType, Channels.save(context, channel.toBuilder(), State.STATE_CLOSED));
    }

    private static void check(Channel wanted) {
        if (wanted.getState() != State.STATE_INIT) {
            throw new Failure(ErrorCode.INVALID_CHANNEL_STATE, "channel state must be INIT in MsgChannelOpenInit");
        }
        if (wanted.getOrdering() != Order.ORDER_ORDERED && wanted.getOrdering() != Order.ORDER_UNORDERED) {
            throw new Failure(
                    ErrorCode.INVALID_CHANNEL_ORDERING, wanted.getOrdering().name());
        }
        if (wanted.getConnectionHopsCount() != 1) {
            throw new Failure(ErrorCode.TOO_MANY_HOPS, "current IBC version only supports one connection hop");
        }
        if (!wanted.getConnectionHops(0).equals(Ibc.CONNECTION)) {
            throw new Failure(ErrorCode.NO_SUCH_CONNECTION, wanted.getConnectionHops(0));
        }
    }

    private static IdentifiedChannel.Builder draft(Context context, String portId, Channel wanted) {
        return Channels.next(context, portId)
                .setOrdering(wanted.getOrdering())
                .setCounterparty(wanted.getCounterparty())
                .addAllConnectionHops(wanted.getConnectionHopsList())
                .setVersion(wanted.getVersion());
    }
}
