package org.caucus.wallet.offline;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.keys.disk.DiskException;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Reservations;

/** The requests of one network that are under way. It is what gives a key's next request the next sequence. */
public final class RequestBook implements Reservations {

    public static final String COST_OF_DISCARDING =
            "If it has been signed, that file stays valid until its key sends something else.";

    /** In base64 this stays well below the size at which a file is no longer read. */
    private static final int MAX_ANSWER_BYTES = 8 * 1024 * 1024;

    /** An older Caucus would drop an abstract account's signatures, or take them for damage. */
    private static final int ABSTRACT_SIGNER_VERSION = 2;

    private record Content(List<Outstanding> requests) {

        int version() {
            return requests.stream().anyMatch(request -> request.parts() != null) ? ABSTRACT_SIGNER_VERSION : 1;
        }
    }

    private final Document<Content> document;

    public RequestBook(Path file) {
        this.document = new Document<>(
                file,
                "caucus-requests",
                Content.class,
                new Content(List.of()),
                ABSTRACT_SIGNER_VERSION,
                Content::version);
    }

    /** By key and sequence. */
    public List<Outstanding> all() {
        return document.read().requests().stream()
                .sorted(Comparator.comparing(Outstanding::signer).thenComparing(Outstanding::sequence))
                .toList();
    }

    public Optional<Outstanding> at(Address signer, long sequence) {
        return all().stream().filter(request -> request.isAt(signer, sequence)).findFirst();
    }

    /** A book that cannot be read must not keep a key from signing. */
    @Override
    public Optional<Note> warningAt(Address signer, long sequence) {
        try {
            return at(signer, sequence)
                    .map(request -> Note.warning(
                            "The exported request \"%s\" has this key's next sequence, %d. Signing here makes that request stale; exporting does not."
                                    .formatted(request.heading(), sequence)));
        } catch (Refusal | DiskException unreadable) {
            return Optional.of(Note.warning("Signing here may make an exported request stale. "
                    + Problem.of(unreadable).message()));
        }
    }

    /** Frees its sequence for the next request. */
    public void discard(Address signer, long sequence) {
        discardIf(request -> request.isAt(signer, sequence));
    }

    boolean hasRoomFor(Outstanding added) {
        Stream<Outstanding> others = all().stream().filter(other -> !other.isAt(added.signer(), added.sequence()));
        return Stream.concat(others, Stream.of(added))
                        .flatMap(Outstanding::packed)
                        .mapToLong(ByteString::size)
                        .sum()
                <= MAX_ANSWER_BYTES;
    }

    void discardIf(Predicate<Outstanding> over) {
        if (all().stream().anyMatch(over)) {
            document.update(content -> new Content(
                    content.requests().stream().filter(over.negate()).toList()));
        }
    }

    /** Records the entry that is made in view of the others, while nobody else adds one. It replaces any at its sequence. */
    void put(Function<List<Outstanding>, Outstanding> entry) {
        document.update(content -> {
            Outstanding added = entry.apply(content.requests());
            return new Content(Stream.concat(
                            content.requests().stream().filter(other -> !other.isAt(added.signer(), added.sequence())),
                            Stream.of(added))
                    .toList());
        });
    }
}
