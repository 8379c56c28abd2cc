package org.caucus.engine.builtin;

import com.google.protobuf.ByteString;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;

/** How a type becomes part of a storage key, in bytes that sort as its values do. */
public record Key<K>(Function<K, ByteString> write, Function<ByteString, K> read) {

    public static final Key<Address> ADDRESS =
            new Key<>(address -> Bytes.utf8(address.toString()), bytes -> Address.parse(bytes.toStringUtf8()));

    public static final Key<String> TEXT = new Key<>(Bytes::utf8, ByteString::toStringUtf8);
    public static final Key<Uint64> NUMBER =
            new Key<>(number -> Bytes.bigEndian(number.bits()), bytes -> new Uint64(Bytes.readBigEndian(bytes)));
}
