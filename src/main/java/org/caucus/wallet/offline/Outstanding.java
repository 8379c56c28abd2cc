package org.caucus.wallet.offline;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.jspecify.annotations.Nullable;

/**
 * A request whose transaction has not been sent.
 *
 * @param checksums by which its answer is recognised: one for each time that it was exported
 * @param messages a digest of its messages
 * @param signed its answer, if that has come back and waits for an earlier sequence
 */
public record Outstanding(
        String heading,
        Address signer,
        long sequence,
        Instant since,
        List<String> checksums,
        String messages,
        @Nullable JsonNode keepsake,
        @Nullable SignedTransaction signed) {

    static Outstanding of(SigningRequest request, String heading, Instant now, Optional<JsonNode> keepsake) {
        UnsignedTx content = request.content();
        return new Outstanding(
                heading,
                request.signer(),
                content.sequence(),
                now,
                List.of(request.checksum()),
                digestOf(content),
                keepsake.orElse(null),
                null);
    }

    static String digestOf(UnsignedTx transaction) {
        return Bytes.hex(Bytes.sha256(TxBody.newBuilder()
                .addAllMessages(transaction.messages())
                .build()
                .toByteString()));
    }

    public String state() {
        return signed == null ? "Waits for its signature" : "Signed, and waits for an earlier sequence";
    }

    Outstanding holding(SignedTransaction answer) {
        return new Outstanding(heading, signer, sequence, since, checksums, messages, keepsake, answer);
    }

    /** This request, which an answer to the one that it repeats answers too. */
    Outstanding repeating(Outstanding earlier) {
        List<String> both = Stream.concat(earlier.checksums.stream(), checksums.stream())
                .distinct()
                .toList();
        return new Outstanding(heading, signer, sequence, since, both, messages, keepsake, signed);
    }

    boolean is(SigningRequest request) {
        return checksums.stream().anyMatch(request.checksum()::equalsIgnoreCase);
    }

    boolean isAt(Address key, long place) {
        return signer.equals(key) && sequence == place;
    }
}
