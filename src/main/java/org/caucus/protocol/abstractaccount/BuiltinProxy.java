package org.caucus.protocol.abstractaccount;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.PublicKey;
import org.caucus.protocol.cw.BuiltinCode;
import org.caucus.protocol.json.Json;

/** The proxies that the sandbox has built in. */
public enum BuiltinProxy {
    KEY,
    THRESHOLD;

    /** Creates a key proxy. */
    public record KeyTerms(ByteString pubkey) {

        public Proxy proxy() {
            return new Proxy.Key(pubkey);
        }
    }

    /** Creates a threshold proxy, and is what that tells of itself. */
    public record ThresholdTerms(List<ByteString> pubkeys, int threshold) {

        public static ThresholdTerms of(List<PublicKey> keys, int threshold) {
            return new ThresholdTerms(keys.stream().map(PublicKey::bytes).toList(), threshold);
        }

        public Proxy proxy() {
            return new Proxy.Threshold(pubkeys, threshold);
        }
    }

    public static Optional<BuiltinProxy> withChecksum(String hex) {
        return Stream.of(values())
                .filter(builtin ->
                        new BuiltinCode(builtin.codeName()).checksum().equals(hex))
                .findFirst();
    }

    /** Its name among a network's code ids. */
    public String codeName() {
        return name().toLowerCase(Locale.ROOT) + "_proxy";
    }

    /** The proxy that this code makes of an instantiate message. */
    public Proxy read(ByteString message) {
        return switch (this) {
            case KEY -> Json.STRICT.read(message, KeyTerms.class).proxy();
            case THRESHOLD -> Json.STRICT.read(message, ThresholdTerms.class).proxy();
        };
    }
}
