package org.caucus.wallet.offline;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.jspecify.annotations.Nullable;

/**
 * A request whose transaction has not been sent.
 *
 * @param checksums by which its answer is recognised: one for each time that it was exported
 * @param messages a digest of its messages
 * @param renewing the next request for the same messages takes its place
 * @param answer its signed transaction, if that has come back and waits for an earlier sequence. It is packed, so that
 *     its depth does not add to that of the file which keeps it.
 */
public record Outstanding(
        String heading,
        Address signer,
        long sequence,
        Instant since,
        List<String> checksums,
        String messages,
        boolean renewing,
        @Nullable JsonNode keepsake,
        @Nullable ByteString answer) {

    static Outstanding of(SigningRequest request, String heading, Instant now, Optional<JsonNode> keepsake) {
        UnsignedTx content = request.content();
        return new Outstanding(
                heading,
                request.signer(),
                content.sequence(),
                now,
                List.of(request.checksum()),
                digestOf(content),
                false,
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
        return answer == null ? "Waits for its signature" : "Signed, and waits for an earlier sequence";
    }

    /** Its answer, unpacked. */
    public @Nullable SignedTransaction signed() {
        return answer == null ? null : Json.LENIENT.read(answer, SignedTransaction.class);
    }

    Outstanding holding(SignedTransaction signed) {
        return new Outstanding(
                heading, signer, sequence, since, checksums, messages, renewing, keepsake, Json.write(signed));
    }

    Outstanding beingRenewed() {
        return new Outstanding(heading, signer, sequence, since, checksums, messages, true, keepsake, answer);
    }

    /** This request, which an answer to the one that it repeats answers too. */
    Outstanding repeating(Outstanding earlier) {
        List<String> both = Stream.concat(earlier.checksums.stream(), checksums.stream())
                .distinct()
                .toList();
        return new Outstanding(heading, signer, sequence, since, both, messages, renewing, keepsake, answer);
    }

    boolean is(SigningRequest request) {
        return checksums.stream().anyMatch(request.checksum()::equalsIgnoreCase);
    }

    boolean asksTheSameAs(UnsignedTx transaction) {
        return messages.equals(digestOf(transaction));
    }

    boolean isAt(Address key, long place) {
        return signer.equals(key) && sequence == place;
    }
}
