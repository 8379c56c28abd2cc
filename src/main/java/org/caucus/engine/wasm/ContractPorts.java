package org.caucus.engine.wasm;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.function.BiFunction;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.Order;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.IbcEntryPoints;
import org.caucus.engine.contract.Response;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.ibc.Application;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ibc.IbcPacket;

/** Gives each contract the port {@code wasm.ADDRESS}, and tells it what happens there in CosmWasm's types. */
final class ContractPorts implements Application {

    private final Runner runner;

    ContractPorts(Runner runner) {
        this.runner = runner;
    }

    @Override
    public boolean owns(String portId) {
        return ChannelEnd.contractOf(portId).isPresent();
    }

    @Override
    public String openInit(Context context, IdentifiedChannel channel) {
        return runner.askIbc(
                context, owner(context, channel.getPortId()), (contract, env) -> contract.openInit(env, told(channel)));
    }

    @Override
    public String openTry(Context context, IdentifiedChannel channel) {
        return runner.askIbc(
                context, owner(context, channel.getPortId()), (contract, env) -> contract.openTry(env, told(channel)));
    }

    @Override
    public void openAck(Context context, IdentifiedChannel channel) {
        tell(context, channel.getPortId(), (contract, env) -> contract.openAck(env, told(channel)));
    }

    @Override
    public void openConfirm(Context context, IdentifiedChannel channel) {
        tell(context, channel.getPortId(), (contract, env) -> contract.openConfirm(env, told(channel)));
    }

    @Override
    public void closeInit(Context context, IdentifiedChannel channel) {
        tell(context, channel.getPortId(), (contract, env) -> contract.closeInit(env, told(channel)));
    }

    @Override
    public void closeConfirm(Context context, IdentifiedChannel channel) {
        tell(context, channel.getPortId(), (contract, env) -> contract.closeConfirm(env, told(channel)));
    }

    @Override
    public ByteString receive(Context context, Packet packet, Address relayer) {
        return tell(
                context, packet.getDestinationPort(), (contract, env) -> contract.receive(env, told(packet), relayer));
    }

    @Override
    public List<Event> explain(Packet packet, Failure failure) {
        return List.of(Event.of("ibc_packet_received")
                .with("module", Wasm.NAME)
                .with(
                        ContractEvents.CONTRACT_ADDRESS,
                        ChannelEnd.contractOf(packet.getDestinationPort()).orElseThrow())
                .with("success", false)
                .with("error", failure.log()));
    }

    @Override
    public void acknowledged(Context context, Packet packet, ByteString acknowledgement, Address relayer) {
        tell(
                context,
                packet.getSourcePort(),
                (contract, env) -> contract.acknowledged(env, told(packet), acknowledgement, relayer));
    }

    @Override
    public void timedOut(Context context, Packet packet, Address relayer) {
        tell(context, packet.getSourcePort(), (contract, env) -> contract.timedOut(env, told(packet), relayer));
    }

    private ByteString tell(Context context, String portId, BiFunction<IbcEntryPoints, Env, Response> entryPoint) {
        return runner.tellIbc(context, owner(context, portId), entryPoint);
    }

    private static Address owner(Context context, String portId) {
        return context.chain().address("contract", ChannelEnd.contractOf(portId).orElseThrow());
    }

    static IbcChannel told(IdentifiedChannel channel) {
        return new IbcChannel(
                new ChannelEnd(channel.getPortId(), channel.getChannelId()),
                new ChannelEnd(
                        channel.getCounterparty().getPortId(),
                        channel.getCounterparty().getChannelId()),
                channel.getOrdering() == Order.ORDER_ORDERED ? IbcChannel.Order.ORDERED : IbcChannel.Order.UNORDERED,
                channel.getVersion(),
                channel.getConnectionHops(0));
    }

    private static IbcPacket told(Packet packet) {
        return new IbcPacket(
                packet.getData(),
                new ChannelEnd(packet.getSourcePort(), packet.getSourceChannel()),
                new ChannelEnd(packet.getDestinationPort(), packet.getDestinationChannel()),
                new Uint64(packet.getSequence()),
                CosmosMsg.Ibc.Timeout.of(packet.getTimeoutHeight(), packet.getTimeoutTimestamp()));
    }
}
