package org.caucus.protocol.ica;

import org.caucus.cosmos.Address;
import org.caucus.protocol.ibc.Acknowledgement;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ibc.IbcPacket;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What a controller tells its callback address. */
@Union
public sealed interface ControllerCallback {

    @Union
    sealed interface ReceiveIcaCallback extends ControllerCallback {

        record OnChannelOpenAckCallback(IbcChannel channel, String icaAddress, String txEncoding)
                implements ReceiveIcaCallback {}

        record OnAcknowledgementPacketCallback(
                Acknowledgement icaAcknowledgement,
                IbcPacket originalPacket,
                Address relayer,
                @OmittedIfNull @Nullable QueryOutcome queryResult)
                implements ReceiveIcaCallback {}

        record OnTimeoutPacketCallback(IbcPacket originalPacket, Address relayer) implements ReceiveIcaCallback {}
    }
}
