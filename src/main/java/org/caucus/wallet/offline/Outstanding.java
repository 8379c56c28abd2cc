package org.caucus.wallet.offline;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.files.Signatories;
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
 * @param parts an abstract account's transactions that lack signatures, packed: one for each export that some key has
 *     signed. It is absent until anything of such an account is kept.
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
        @Nullable ByteString answer,
        @OmittedIfNull @Nullable List<ByteString> parts) {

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
                null,
                null);
    }

    static String digestOf(UnsignedTx transaction) {
        return Bytes.hex(Bytes.sha256(TxBody.newBuilder()
                .addAllMessages(transaction.messages())
                .build()
                .toByteString()));
    }

    public String state() {
        if (answer != null) {
            return "Signed, and waits for an earlier sequence";
        }
        return partials().findAny().isPresent() ? "Waits for more signatures" : "Waits for its signature";
    }

    /** Who has signed, while some have and more must. */
    public Optional<Signatories> signatories() {
        return answer != null
                ? Optional.empty()
                : partials()
                        .flatMap(partial -> partial.signatories().stream())
                        .min(Comparator.comparing(Signatories::missing));
    }

    /** Its answer, unpacked. */
    public @Nullable SignedTransaction signed() {
        return answer == null ? null : Json.LENIENT.read(answer, SignedTransaction.class);
    }

    /** The file, with the signatures that are kept here for the same request. */
    SignedTransaction gather(SignedTransaction file) {
        return Stream.concat(Stream.ofNullable(signed()), partials())
                .filter(file::addsUpWith)
                .findFirst()
                .map(kept -> kept.plus(file))
                .orElse(file);
    }

    Outstanding holding(SignedTransaction file) {
        if (file.request().proxy().isEmpty()) {
            return with(Json.write(file), parts);
        }
        SignedTransaction gathered = gather(file);
        Stream<SignedTransaction> others = partials().filter(partial -> !partial.addsUpWith(file));
        return gathered.isComplete()
                ? with(Json.write(gathered), others.map(Json::write).toList())
                : with(
                        answer,
                        Stream.concat(others, Stream.of(gathered))
                                .map(Json::write)
                                .toList());
    }

    /** All that it keeps packed. */
    Stream<ByteString> packed() {
        return Stream.concat(Stream.ofNullable(answer), Stream.ofNullable(parts).flatMap(List::stream));
    }

    Outstanding beingRenewed() {
        return new Outstanding(heading, signer, sequence, since, checksums, messages, true, keepsake, answer, parts);
    }

    /** This request, which an answer to the one that it repeats answers too. */
    Outstanding repeating(Outstanding earlier) {
        List<String> both = Stream.concat(earlier.checksums.stream(), checksums.stream())
                .distinct()
                .toList();
        // What several keys have signed may be whole nowhere else, so only a renewal gives it up.
        ByteString collected = earlier.parts == null || earlier.renewing ? null : earlier.answer;
        return new Outstanding(
                heading, signer, sequence, since, both, messages, renewing, keepsake, collected, earlier.parts);
    }

    public boolean is(SigningRequest request) {
        return checksums.stream().anyMatch(request.checksum()::equalsIgnoreCase);
    }

    boolean asksTheSameAs(UnsignedTx transaction) {
        return messages.equals(digestOf(transaction));
    }

    boolean isAt(Address key, long place) {
        return signer.equals(key) && sequence == place;
    }

    private Stream<SignedTransaction> partials() {
        return Stream.ofNullable(parts)
                .flatMap(List::stream)
                .map(part -> Json.LENIENT.read(part, SignedTransaction.class));
    }

    private Outstanding with(@Nullable ByteString whole, @Nullable List<ByteString> partial) {
        return new Outstanding(
                heading, signer, sequence, since, checksums, messages, renewing, keepsake, whole, partial);
    }
}
