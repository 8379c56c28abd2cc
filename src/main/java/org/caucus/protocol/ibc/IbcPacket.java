package org.caucus.protocol.ibc;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;

/** A packet as a contract is told of it. */
public record IbcPacket(
        ByteString data, ChannelEnd src, ChannelEnd dest, Uint64 sequence, CosmosMsg.Ibc.Timeout timeout) {}
