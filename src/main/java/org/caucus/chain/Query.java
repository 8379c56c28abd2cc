package org.caucus.chain;

import com.google.protobuf.ByteString;

/**
 * An ABCI query.
 *
 * @param height the block whose state to read, or 0 for the latest
 */
public record Query(String path, ByteString data, long height, boolean prove) {

    public static Query latest(String path, ByteString data) {
        return new Query(path, data, 0, false);
    }
}
