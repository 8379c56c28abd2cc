package org.caucus.engine.ibc;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;

/** What stands behind a port. It refuses a step by throwing a {@link Failure}. */
public interface Application {

    boolean owns(String portId);

    /** Gives the version to offer. */
    String openInit(Context context, IdentifiedChannel channel);

    /** Gives the version to answer with. The channel has the one that was offered. */
    String openTry(Context context, IdentifiedChannel channel);

    default void openAck(Context context, IdentifiedChannel channel) {}

    default void openConfirm(Context context, IdentifiedChannel channel) {}

    default void closeInit(Context context, IdentifiedChannel channel) {
        throw new Failure(ErrorCode.IBC_INVALID_REQUEST, "user cannot close channel");
    }

    default void closeConfirm(Context context, IdentifiedChannel channel) {}

    /** Gives the acknowledgement. A failure undoes what was done, and is acknowledged as an error. */
    ByteString receive(Context context, Packet packet, Address relayer);

    /** The events that say why a packet failed, which its acknowledgement does not. */
    List<Event> explain(Packet packet, Failure failure);

    default void acknowledged(Context context, Packet packet, ByteString acknowledgement, Address relayer) {}

    default void timedOut(Context context, Packet packet, Address relayer) {}
}
