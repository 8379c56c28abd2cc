package org.caucus.protocol.notary;

import com.google.protobuf.ByteString;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;

/** What a NotaryInfo takes. */
public enum AssetType {
    /** The JSON of an {@link Invoice}. */
    INVOICE(1),
    /** Any bytes. */
    DOCUMENT(2);

    public static final int MAX_DATA_BYTES = 65_536;

    private final long id;

    AssetType(long id) {
        this.id = id;
    }

    public static Optional<AssetType> withId(long id) {
        return Stream.of(values()).filter(type -> type.id == id).findFirst();
    }

    /** Gives the data back if an asset can be of its size. */
    public static ByteString requireSize(ByteString data) {
        if (data.isEmpty() || data.size() > MAX_DATA_BYTES) {
            throw new BadValueException(
                    "An asset has from 1 to %d bytes, and this has %d.".formatted(MAX_DATA_BYTES, data.size()));
        }
        return data;
    }

    public long id() {
        return id;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
