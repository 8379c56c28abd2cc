package org.caucus.engine.builtin.ica;

import com.google.protobuf.ByteString;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.ibc.Acknowledgement;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ibc.IbcPacket;
import org.caucus.protocol.ica.ChannelMetadata;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.protocol.ica.ControllerQuery;
import org.caucus.protocol.ica.Encoding;
import org.caucus.protocol.ica.LegacyQuery;
import org.caucus.protocol.ica.PacketData;
import org.jspecify.annotations.Nullable;

/** What both versions of the controller do alike with their one channel and its packets. */
final class ChannelKeeping {

    static final Item<ControllerQuery.ChannelState> CHANNEL =
            new Item<>("ica_channel", ControllerQuery.ChannelState.class);
    static final Item<LegacyQuery.CallbackCounter> COUNTER =
            new Item<>("callback_counter", LegacyQuery.CallbackCounter.class);

    private ChannelKeeping() {}

    static void requireHostPort(IbcChannel channel) {
        if (!channel.counterpartyEndpoint().portId().equals(ChannelMetadata.HOST_PORT)) {
            throw new ContractError("invalid host port");
        }
    }

    static void requireNoneOpen(Env env) {
        if (CHANNEL.find(env)
                .filter(stored -> stored.channelStatus() == ControllerQuery.Status.OPEN)
                .isPresent()) {
            throw new ContractError("active channel already set for this contract");
        }
    }

    /** Reads and checks the channel's version, all but its address. */
    static ChannelMetadata metadata(IbcChannel channel) {
        ChannelMetadata metadata = ChannelMetadata.parse(channel.version())
                .filter(read -> Encoding.named(read.encoding()).isPresent())
                .orElseThrow(() ->
                        new ContractError("unknown data type: cannot unmarshal ICS-27 interchain accounts metadata"));
        if (!metadata.version().equals(ChannelMetadata.VERSION)) {
            throw invalidVersion(ChannelMetadata.VERSION, metadata.version());
        }
        if (!metadata.controllerConnectionId().equals(channel.connectionId())) {
            throw new ContractError("invalid connection");
        }
        if (!metadata.txType().equals(ChannelMetadata.TX_TYPE)) {
            throw new ContractError("unsupported transaction type " + metadata.txType());
        }
        return metadata;
    }

    static ContractError invalidVersion(String expected, String actual) {
        return new ContractError("invalid interchain accounts version: expected " + expected + ", got " + actual);
    }

    /** Stores the channel as open, and gives the account that the host has named. */
    static ControllerQuery.IcaInfo open(Env env, IbcChannel channel, String ifBadAddress) {
        ChannelMetadata agreed = metadata(channel);
        if (!agreed.address().matches("[A-Za-z0-9]{1,128}")) {
            throw new ContractError(ifBadAddress);
        }
        CHANNEL.save(env, new ControllerQuery.ChannelState(channel, ControllerQuery.Status.OPEN));
        return new ControllerQuery.IcaInfo(agreed.address(), channel.endpoint().channelId(), agreed.encoding());
    }

    static void requireStored(Env env, IbcChannel channel) {
        if (!CHANNEL.load(env).channel().equals(channel)) {
            throw new ContractError("invalid channel in contract state");
        }
    }

    static void close(Env env) {
        CHANNEL.save(env, new ControllerQuery.ChannelState(CHANNEL.load(env).channel(), ControllerQuery.Status.CLOSED));
    }

    static CosmosMsg packet(
            Env env,
            ControllerQuery.IcaInfo account,
            ByteString transaction,
            @Nullable String memo,
            @Nullable Uint64 seconds) {
        Timestamp deadline = Timestamp.of(env.block().time())
                .plusSeconds(Objects.requireNonNullElse(seconds, ControllerExecute.USUAL_TIMEOUT_SECONDS));
        PacketData data = new PacketData(PacketData.EXECUTE_TX, transaction, Optional.ofNullable(memo));
        return new CosmosMsg.Ibc.SendPacket(
                account.channelId(), data.bytes(), new CosmosMsg.Ibc.Timeout(null, deadline));
    }

    /** Counts the answer, and reports it in the contract's only event. */
    static Response acknowledged(Env env, IbcPacket packet, Acknowledgement answer) {
        Event event = Event.of("acknowledge_packet")
                .with("packet_sequence", packet.sequence())
                .with("packet_src_port", packet.src().portId())
                .with("packet_src_channel", packet.src().channelId());
        if (answer instanceof Acknowledgement.Result result) {
            count(env, new LegacyQuery.CallbackCounter(1, 0, 0));
            return Response.EMPTY.emitting(event.with("packet_ack_base64", Bytes.base64(result.bytes())));
        }
        count(env, new LegacyQuery.CallbackCounter(0, 1, 0));
        return Response.EMPTY.emitting(event.with("error", ((Acknowledgement.Failure) answer).text()));
    }

    /** Like the real contract, it closes the channel that it has now, whichever the packet took. */
    static void timedOut(Env env) {
        count(env, new LegacyQuery.CallbackCounter(0, 0, 1));
        if (CHANNEL.load(env).channel().order() == IbcChannel.Order.ORDERED) {
            close(env);
        }
    }

    private static void count(Env env, LegacyQuery.CallbackCounter more) {
        COUNTER.save(
                env, COUNTER.find(env).orElse(LegacyQuery.CallbackCounter.NONE).plus(more));
    }
}
