package org.caucus.protocol.notary;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What the built-in actions keep of a notarisation. The data itself is not kept. */
public record Receipt(AssetId dataHash, Address caller, ByteString output, Uint64 height, Timestamp time) {

    /** The INSTANTIATE action: a contract for each asset, which holds its receipt. */
    public static final String CODE_NAME = "notary_receipt";

    /** The EXECUTE action: one contract with the receipts of a NotaryInfo, in order. It is created with {@code {}}. */
    public static final String LOG_CODE_NAME = "notary_log";

    public static Receipt of(VerificationInput input, ByteString output, BlockInfo block) {
        return new Receipt(
                AssetId.of(input.input()),
                input.caller(),
                output,
                Uint64.of(block.height()),
                Timestamp.of(block.time()));
    }

    @Union
    public sealed interface Query {

        record GetReceipt() implements Query, AnsweredBy<Receipt> {}
    }

    public record LogInstantiate() {}

    @Union
    public sealed interface LogQuery {

        record ListReceipts(
                @Nullable Uint64 startAfter, @Nullable Uint64 limit) implements LogQuery, AnsweredBy<Log> {}
    }

    public record Log(List<Numbered> receipts) {}

    /** The numbers count from 1. */
    public record Numbered(Uint64 number, Receipt receipt) {}
}
