package org.caucus.protocol.ica;

import java.util.Optional;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/**
 * The {@code version} of an ICS-27 channel, which is this JSON.
 *
 * @param address empty until the host has answered
 */
public record ChannelMetadata(
        String version,
        String controllerConnectionId,
        String hostConnectionId,
        String address,
        String encoding,
        String txType) {

    public static final String HOST_PORT = "icahost";
    public static final String VERSION = "ics27-1";
    public static final String TX_TYPE = "sdk_multi_msg";

    /** What a handshake starts with. */
    public static ChannelMetadata offer(String connection, String hostConnection, Encoding encoding) {
        return new ChannelMetadata(VERSION, connection, hostConnection, "", encoding.toString(), TX_TYPE);
    }

    /** Nothing for a version of another kind. */
    public static Optional<ChannelMetadata> parse(String version) {
        try {
            return Optional.of(Json.LENIENT.read(Bytes.utf8(version), ChannelMetadata.class));
        } catch (JsonException ofAnotherKind) {
            return Optional.empty();
        }
    }

    public ChannelMetadata withAddress(String account) {
        return new ChannelMetadata(version, controllerConnectionId, hostConnectionId, account, encoding, txType);
    }

    public String text() {
        return Json.write(this).toStringUtf8();
    }
}
