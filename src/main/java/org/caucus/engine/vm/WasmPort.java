package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.IbcEntryPoints;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ibc.IbcPacket;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.Union;

/** The IBC entry points of an uploaded contract. */
record WasmPort(WasmContract contract) implements IbcEntryPoints {

    private static final String OPEN = "ibc_channel_open";
    private static final String CONNECT = "ibc_channel_connect";
    private static final String CLOSE = "ibc_channel_close";
    private static final String RECEIVE = "ibc_packet_receive";
    private static final String ACKNOWLEDGE = "ibc_packet_ack";
    private static final String TIME_OUT = "ibc_packet_timeout";

    /** A contract has a port only if it exports them all. */
    static final List<String> ENTRY_POINTS = List.of(OPEN, CONNECT, CLOSE, RECEIVE, ACKNOWLEDGE, TIME_OUT);

    @Union
    sealed interface Step {
        record OpenInit(IbcChannel channel) implements Step {}

        record OpenTry(IbcChannel channel, String counterpartyVersion) implements Step {}

        record OpenAck(IbcChannel channel, String counterpartyVersion) implements Step {}

        record OpenConfirm(IbcChannel channel) implements Step {}

        record CloseInit(IbcChannel channel) implements Step {}

        record CloseConfirm(IbcChannel channel) implements Step {}
    }

    private record Offered(String version) {}

    private record Delivery(IbcPacket packet, Address relayer) {}

    private record Answer(ByteString data) {}

    private record Answered(Answer acknowledgement, IbcPacket originalPacket, Address relayer) {}

    @Override
    public String openInit(Env env, IbcChannel channel) {
        return open(env, new Step.OpenInit(channel), channel);
    }

    @Override
    public String openTry(Env env, IbcChannel channel) {
        return open(env, new Step.OpenTry(channel, channel.version()), channel);
    }

    @Override
    public Response openAck(Env env, IbcChannel channel) {
        return tell(env, CONNECT, new Step.OpenAck(channel, channel.version()));
    }

    @Override
    public Response openConfirm(Env env, IbcChannel channel) {
        return tell(env, CONNECT, new Step.OpenConfirm(channel));
    }

    @Override
    public Response closeInit(Env env, IbcChannel channel) {
        return tell(env, CLOSE, new Step.CloseInit(channel));
    }

    @Override
    public Response closeConfirm(Env env, IbcChannel channel) {
        return tell(env, CLOSE, new Step.CloseConfirm(channel));
    }

    @Override
    public Response receive(Env env, IbcPacket packet, Address relayer) {
        return tell(env, RECEIVE, new Delivery(packet, relayer));
    }

    @Override
    public Response acknowledged(Env env, IbcPacket packet, ByteString acknowledgement, Address relayer) {
        return tell(env, ACKNOWLEDGE, new Answered(new Answer(acknowledgement), packet, relayer));
    }

    @Override
    public Response timedOut(Env env, IbcPacket packet, Address relayer) {
        return tell(env, TIME_OUT, new Delivery(packet, relayer));
    }

    /** A contract that names no version accepts the one proposed. */
    private String open(Env env, Step step, IbcChannel channel) {
        return Wire.outcome(contract.call(env, OPEN, Json.write(step)), Offered.class)
                .map(Offered::version)
                .orElse(channel.version());
    }

    private Response tell(Env env, String entryPoint, Object message) {
        return contract.respond(env, entryPoint, Json.write(message));
    }
}
