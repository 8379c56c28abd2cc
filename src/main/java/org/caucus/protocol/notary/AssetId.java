package org.caucus.protocol.notary;

import com.google.protobuf.ByteString;
import java.util.Locale;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Written;

/** What the notary knows data by: the SHA-256 of its exact bytes. */
@Written(Written.Form.AS_VALUE)
public record AssetId(String dataHash) {

    public static final String PREFIX = "did:dchain:notary:";

    public AssetId {
        if (!dataHash.matches("[0-9a-f]{64}")) {
            throw new BadValueException(
                    "An asset id is 64 hexadecimal digits, with or without " + PREFIX + " before them.");
        }
    }

    public static AssetId of(ByteString data) {
        return new AssetId(Bytes.hex(Bytes.sha256(data)));
    }

    /** Reads the id or the bare hash. */
    public static AssetId parse(String text) {
        return new AssetId((text.startsWith(PREFIX) ? text.substring(PREFIX.length()) : text).toLowerCase(Locale.ROOT));
    }

    public ByteString hash() {
        return Bytes.fromHex(dataHash);
    }

    /** The salt of the contract that an action makes for this asset, given the message's own. */
    public ByteString contractSalt(ByteString salt) {
        return Bytes.sha256(hash().concat(salt));
    }

    @Override
    public String toString() {
        return PREFIX + dataHash;
    }
}
