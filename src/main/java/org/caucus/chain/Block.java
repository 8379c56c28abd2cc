package org.caucus.chain;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.BlockInfo;

/** A block with the bytes of its transactions. */
public record Block(String chainId, BlockInfo info, ByteString hash, List<ByteString> transactions) {

    public Block {
        transactions = List.copyOf(transactions);
    }
}
