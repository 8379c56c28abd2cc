package org.caucus.wallet.abstractaccount;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/**
 * What an abstract account is made of: a supported code, and the message that instantiates it.
 *
 * @param keys those that the message names, if Caucus wrote it
 */
public record Blueprint(Uint64 codeId, ByteString message, List<PublicKey> keys) {

    /** Any code, with a message that only it understands. */
    public static Blueprint of(Uint64 codeId, String json) {
        return new Blueprint(codeId, message(json), List.of());
    }

    public static ByteString message(String json) {
        try {
            return Json.write(Json.parse(Bytes.utf8(json)));
        } catch (JsonException e) {
            throw new BadValueException("The message cannot be read: " + e.getMessage() + ".");
        }
    }
}
