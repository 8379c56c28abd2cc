package org.caucus.wallet.code;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.base.PageResponse;

/**
 * A page of one of the chain's lists, the newest first.
 *
 * @param next the key of the page that follows; absent on the last
 */
public record Excerpt<T>(List<T> items, Optional<ByteString> next) {

    static final int SIZE = 25;

    /** Asks for the page with this key, or with an empty one for the first. */
    static PageRequest request(ByteString key) {
        return PageRequest.newBuilder()
                .setKey(key)
                .setLimit(SIZE)
                .setReverse(true)
                .build();
    }

    static <T> Excerpt<T> of(List<T> items, PageResponse page) {
        return new Excerpt<>(items, Optional.of(page.getNextKey()).filter(key -> !key.isEmpty()));
    }
}
