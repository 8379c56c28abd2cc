package org.caucus.engine.contract;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ibc.IbcPacket;

/** The entry points by which a contract owns a port. A refusal undoes the step of the handshake or of the packet. */
public interface IbcEntryPoints {

    /** Agrees to begin a handshake, and gives the version to offer. */
    String openInit(Env env, IbcChannel channel);

    /** The other chain has agreed, with the version that the channel now has. */
    Response openAck(Env env, IbcChannel channel);

    /** Agrees to a handshake that the other chain began, and gives the version to answer with. */
    default String openTry(Env env, IbcChannel channel) {
        throw new ContractError("this contract only begins handshakes");
    }

    default Response openConfirm(Env env, IbcChannel channel) {
        return Response.EMPTY;
    }

    Response closeInit(Env env, IbcChannel channel);

    Response closeConfirm(Env env, IbcChannel channel);

    /** The response's data is the acknowledgement. */
    default Response receive(Env env, IbcPacket packet, Address relayer) {
        throw new ContractError("this contract takes no packets");
    }

    Response acknowledged(Env env, IbcPacket packet, ByteString acknowledgement, Address relayer);

    Response timedOut(Env env, IbcPacket packet, Address relayer);
}
