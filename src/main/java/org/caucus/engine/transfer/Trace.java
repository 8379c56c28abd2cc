package org.caucus.engine.transfer;

import java.util.List;
import java.util.regex.Pattern;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.ibc.Denom;
import org.caucus.cosmos.proto.ibc.DenomTrace;
import org.caucus.cosmos.proto.ibc.Hop;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A denomination by the way that it has come, such as {@code transfer/channel-0/ucau}.
 *
 * @param path the latest hop first
 */
record Trace(String path) {

    private record InEvent(String base, @Nullable List<ChannelEnd> trace) {}

    static final String VOUCHER = "ibc/";
    private static final Pattern HOP = Pattern.compile("\\G([^/]+)/(channel-[0-9]+)/");

    /** What the bank calls it on this chain. */
    String denom() {
        return HOP.matcher(path).lookingAt() ? VOUCHER + hash() : path;
    }

    String hash() {
        return Bytes.upperHex(Bytes.sha256(Bytes.utf8(path)));
    }

    boolean cameThrough(ChannelEnd end) {
        return path.startsWith(hop(end));
    }

    Trace through(ChannelEnd end) {
        return new Trace(hop(end) + path);
    }

    /** As it was before it came through that end. */
    Trace backThrough(ChannelEnd end) {
        return new Trace(path.substring(hop(end).length()));
    }

    Denom toProto() {
        Denom.Builder denom = Denom.newBuilder().setBase(path);
        HOP.matcher(path)
                .results()
                .forEach(hop -> denom.addTrace(
                                Hop.newBuilder().setPortId(hop.group(1)).setChannelId(hop.group(2)))
                        .setBase(path.substring(hop.end())));
        return denom.build();
    }

    /** As ibc-go's events spell it. */
    String json() {
        Denom denom = toProto();
        List<ChannelEnd> hops = denom.getTraceList().stream()
                .map(hop -> new ChannelEnd(hop.getPortId(), hop.getChannelId()))
                .toList();
        return Json.write(new InEvent(denom.getBase(), hops.isEmpty() ? null : hops))
                .toStringUtf8();
    }

    /** As ibc-go spelled it up to version 8. */
    DenomTrace toOldProto() {
        String base = toProto().getBase();
        return DenomTrace.newBuilder()
                .setPath(path.substring(0, path.length() - base.length() - 1))
                .setBaseDenom(base)
                .build();
    }

    private static String hop(ChannelEnd end) {
        return end.portId() + "/" + end.channelId() + "/";
    }
}
