package org.caucus.engine.transfer;

import com.google.protobuf.ByteString;
import java.util.Objects;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.engine.core.Failure;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/**
 * What an ICS-20 packet holds.
 *
 * @param denom the path of its {@link Trace} on the sending chain
 */
record TransferData(
        String denom,
        String amount,
        String sender,
        String receiver,
        @OmittedIfNull @Nullable String memo) {

    static TransferData of(Packet packet) {
        return Failure.as(ErrorCode.IBC_INVALID_TYPE, () -> Json.STRICT.read(packet.getData(), TransferData.class));
    }

    /** Go's JSON escapes the characters of HTML. */
    ByteString bytes() {
        return Bytes.utf8(Json.write(this)
                .toStringUtf8()
                .replace("<", "\\u003c")
                .replace(">", "\\u003e")
                .replace("&", "\\u0026"));
    }

    Trace trace() {
        return new Trace(denom);
    }

    Coins as(Trace local) {
        return Failure.as(ErrorCode.IBC_INVALID_COINS, () -> Coins.parse(amount + local.denom()));
    }

    String memoOrEmpty() {
        return Objects.requireNonNullElse(memo, "");
    }

    Event event(String type) {
        return Event.of(type)
                .with("sender", sender)
                .with("receiver", receiver)
                .with("denom", denom)
                .with("amount", amount)
                .with("memo", memoOrEmpty());
    }
}
