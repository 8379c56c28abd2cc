package org.caucus.cli;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.wallet.problem.Refusal;
import picocli.CommandLine.Option;

/** The Cosmos CLI's options for one page of a list. */
final class PageOptions {

    @Option(names = "--limit", paramLabel = "N", description = "The most entries to give. The default is 100.")
    Uint64 limit = Uint64.of(100);

    @Option(names = "--offset", paramLabel = "N", description = "How many entries to skip.")
    Uint64 offset = Uint64.ZERO;

    @Option(names = "--page", paramLabel = "N", description = "Which page of that many entries, from 1.")
    Uint64 page = Uint64.ONE;

    @Option(names = "--page-key", paramLabel = "KEY", description = "The next_key of the page before, in base64.")
    String key = "";

    @Option(names = "--count-total", description = "Also count all entries.")
    boolean countTotal;

    @Option(names = "--reverse", description = "List from the end.")
    boolean reverse;

    PageRequest request() {
        boolean paged = Uint64.ONE.isBelow(page);
        if (Stream.of(paged, !offset.isZero(), !key.isEmpty())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new Refusal("Give only one of --page, --offset and --page-key.");
        }
        BigInteger skipped =
                paged ? page.minus(Uint64.ONE).toBigInteger().multiply(limit.toBigInteger()) : offset.toBigInteger();
        return PageRequest.newBuilder()
                .setKey(Refusal.about("--page-key", () -> Bytes.fromBase64(key)))
                .setOffset(skipped.min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact())
                .setLimit(limit.bits())
                .setCountTotal(countTotal)
                .setReverse(reverse)
                .build();
    }
}
