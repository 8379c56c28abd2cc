package org.caucus.engine.ibc;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.channel.Counterparty;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.Order;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Counter;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.protocol.cw.StorageKeys;

/** This chain's ends of its channels. */
public final class Channels {

    static final Records<IdentifiedChannel> ALL = new Records<>(Ibc.NAME, "channel", IdentifiedChannel.parser());
    private static final Counter COUNT = new Counter(Ibc.NAME, Bytes.utf8("channel-count"));

    private Channels() {}

    /** Oldest first. */
    public static List<IdentifiedChannel> all(Context context) {
        return ALL.all(context).toList();
    }

    public static Optional<IdentifiedChannel> find(Context context, String portId, String channelId) {
        return ALL.find(context, key(channelId))
                .filter(channel -> channel.getPortId().equals(portId));
    }

    public static IdentifiedChannel load(Context context, String portId, String channelId) {
        return find(context, portId, channelId).orElseThrow(() -> new Failure(ErrorCode.NO_SUCH_CHANNEL, channelId));
    }

    /** Opens a channel without a handshake, which is sound where both chains do so at the same point of their genesis. */
    public static void openAtGenesis(Context context, String portId, String version) {
        IdentifiedChannel.Builder channel = next(context, portId)
                .setOrdering(Order.ORDER_UNORDERED)
                .addConnectionHops(Ibc.CONNECTION)
                .setVersion(version);
        channel.setCounterparty(Counterparty.newBuilder().setPortId(portId).setChannelId(channel.getChannelId()));
        save(context, channel, State.STATE_OPEN);
    }

    static IdentifiedChannel loadOpen(Context context, String portId, String channelId) {
        IdentifiedChannel channel = load(context, portId, channelId);
        if (channel.getState() != State.STATE_OPEN) {
            throw new Failure(ErrorCode.INVALID_CHANNEL_STATE, "channel is not OPEN (got " + channel.getState() + ")");
        }
        return channel;
    }

    /** A channel with the next free id. */
    static IdentifiedChannel.Builder next(Context context, String portId) {
        return IdentifiedChannel.newBuilder().setPortId(portId).setChannelId("channel-" + COUNT.take(context));
    }

    static IdentifiedChannel save(Context context, IdentifiedChannel.Builder channel, State state) {
        IdentifiedChannel saved = channel.setState(state).build();
        ALL.save(context, key(saved.getChannelId()), saved);
        return saved;
    }

    /** The length comes first, so that channel-10 follows channel-9. */
    private static ByteString key(String channelId) {
        return StorageKeys.prefix(Bytes.utf8(channelId));
    }
}
