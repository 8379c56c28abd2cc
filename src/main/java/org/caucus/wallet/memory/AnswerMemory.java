package org.caucus.wallet.memory;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.disk.DiskException;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.compliance.ComplianceEndpoints;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.network.Source;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** A chain's latest answer to each query, in one file. Losing the file loses nothing but speed, so its faults are passed over. */
public final class AnswerMemory {

    /** What a replay throws at the first query that it has no answer to. */
    private static final class Forgotten extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** @param settledIn the era for which it can no longer change */
    private record Answer(
            ByteString key,
            Outcome outcome,
            ByteString value,
            Stamp stamp,
            @OmittedIfNull @Nullable String settledIn) {
        QueryResult result() {
            return new QueryResult(outcome, value, stamp.height());
        }

        long size() {
            return (long) OVERHEAD_BYTES + value.size() + outcome.log().length();
        }
    }

    private record Head(BlockInfo block, Stamp stamp) {}

    private record Stored(
            String format, int version, @Nullable Head head, List<Answer> answers) {}

    private static final String FORMAT = "caucus-cache";
    private static final int VERSION = 1;
    private static final int MAX_BYTES = 8 * 1024 * 1024;
    private static final int OVERHEAD_BYTES = 200;
    private static final Duration SAVE_STAMPS_EVERY = Duration.ofMinutes(1);

    /** Stands for a query's path, so that a block's time is kept like any other answer. */
    private static final String BLOCK_TIME = "block time";

    private static final Set<String> WORTH_KEEPING = Set.of(
            Endpoints.SMART_STATE.path(),
            Endpoints.RAW_STATE.path(),
            Endpoints.ALL_STATE.path(),
            Endpoints.ALL_BALANCES.path(),
            Endpoints.CONTRACT_INFO.path(),
            Endpoints.CODES.path(),
            Endpoints.VALIDATOR.path(),
            Endpoints.GOV_PROPOSAL.path(),
            ComplianceEndpoints.ISSUER.path(),
            ComplianceEndpoints.ADDRESS.path(),
            ComplianceEndpoints.HOLDER.path(),
            ComplianceEndpoints.VERIFICATIONS_OF.path(),
            BLOCK_TIME);

    private final PrivateFile file;
    private final Clock clock;

    /** The most recently answered last. */
    private final Map<ByteString, Answer> answers = new LinkedHashMap<>();

    private Optional<Head> head = Optional.empty();
    private Instant nextSave = Instant.MAX;

    public AnswerMemory(Path path, Clock clock) {
        this.file = new PrivateFile(path);
        this.clock = clock;
        load();
    }

    /** The source, with everything that it answers noted here. */
    public Source recording(Source live) {
        return new Source() {
            @Override
            public BlockInfo latest() {
                BlockInfo block = live.latest();
                note(block);
                return block;
            }

            @Override
            public List<QueryResult> answer(List<Query> queries) {
                List<QueryResult> results = live.answer(queries);
                IntStream.range(0, queries.size()).forEach(index -> note(queries.get(index), results.get(index)));
                return results;
            }

            @Override
            public Optional<QueryResult> settled(Query query, String era) {
                return recallSettled(query, era);
            }

            @Override
            public void settle(Query query, String era) {
                markSettled(query, era);
            }

            @Override
            public Optional<Instant> timeOf(long height) {
                Optional<Instant> time = live.timeOf(height);
                note(
                        blockTime(height),
                        new QueryResult(
                                Outcome.OK,
                                Bytes.utf8(time.map(Instant::toString).orElse("")),
                                0));
                return time;
            }
        };
    }

    /** Runs a reading on what is remembered. If any part is missing there is no result, never a shorter one. */
    public <T> Optional<Reading<T>> replay(Function<Source, T> reading) {
        List<Stamp> used = new ArrayList<>();
        Source memory = new Source() {
            @Override
            public BlockInfo latest() {
                Head last = recallHead();
                used.add(last.stamp());
                return last.block();
            }

            @Override
            public List<QueryResult> answer(List<Query> queries) {
                List<Answer> found =
                        queries.stream().map(AnswerMemory.this::recall).toList();
                found.forEach(answer -> used.add(answer.stamp()));
                return found.stream().map(Answer::result).toList();
            }

            @Override
            public Optional<Instant> timeOf(long height) {
                return Optional.of(recall(blockTime(height)).value().toStringUtf8())
                        .filter(text -> !text.isEmpty())
                        .map(Instant::parse);
            }
        };
        try {
            T value = reading.apply(memory);
            return Optional.of(new Reading<>(value, used.stream().reduce(Stamp::oldest), Optional.empty()));
        } catch (Forgotten | Refusal | BadValueException | DateTimeException incompleteOrDamaged) {
            return Optional.empty();
        }
    }

    /** Saves if an answer has changed, or if the stamps have not been saved for a while. */
    public synchronized void saveIfDue() {
        if (!clock.instant().isBefore(nextSave)) {
            save();
        }
    }

    public synchronized void save() {
        if (nextSave.equals(Instant.MAX)) {
            return;
        }
        nextSave = Instant.MAX;
        long excess = answers.values().stream().mapToLong(Answer::size).sum() - MAX_BYTES;
        for (Iterator<Answer> oldest = answers.values().iterator(); excess > 0; oldest.remove()) {
            excess -= oldest.next().size();
        }
        try {
            PrivateFile.createFolder(Objects.requireNonNull(file.path().getParent()));
            file.write(Json.write(new Stored(FORMAT, VERSION, head.orElse(null), List.copyOf(answers.values())))
                    .toStringUtf8());
        } catch (DiskException unwritable) {
            // The next start will ask the chain.
        }
    }

    private void load() {
        try {
            Stored stored = Json.LENIENT.read(Bytes.utf8(TextFile.read(file.path())), Stored.class);
            if (stored.format().equals(FORMAT) && stored.version() == VERSION) {
                head = Optional.ofNullable(stored.head());
                stored.answers().forEach(answer -> answers.put(answer.key(), answer));
            }
        } catch (DiskException | JsonException missingOrDamaged) {
            // It fills again as the chain is read.
        }
    }

    private synchronized void note(BlockInfo block) {
        head = Optional.of(new Head(block, new Stamp(block.height(), clock.instant())));
        saveBy(clock.instant().plus(SAVE_STAMPS_EVERY));
    }

    private synchronized void note(Query query, QueryResult result) {
        if (!WORTH_KEEPING.contains(query.path())) {
            return;
        }
        // A node gives no height with some refusals.
        long height = result.height() > 0
                ? result.height()
                : head.map(last -> last.block().height()).orElse(0L);
        ByteString key = keyOf(query);
        Optional<Answer> same = Optional.ofNullable(answers.get(key))
                .filter(earlier -> earlier.value().equals(result.value()));
        put(
                new Answer(
                        key,
                        result.outcome(),
                        result.value(),
                        new Stamp(height, clock.instant()),
                        same.map(Answer::settledIn).orElse(null)),
                same.isEmpty());
    }

    /** It is as true now as when it was read, and so gets the stamp of the latest block. */
    private synchronized Optional<QueryResult> recallSettled(Query query, String era) {
        return Optional.ofNullable(answers.get(keyOf(query)))
                .filter(answer -> era.equals(answer.settledIn()))
                .map(answer -> {
                    put(
                            new Answer(
                                    answer.key(),
                                    answer.outcome(),
                                    answer.value(),
                                    head.map(Head::stamp).orElse(answer.stamp()),
                                    era),
                            false);
                    return answer.result();
                });
    }

    private synchronized void markSettled(Query query, String era) {
        Optional.ofNullable(answers.get(keyOf(query)))
                .ifPresent(answer ->
                        put(new Answer(answer.key(), answer.outcome(), answer.value(), answer.stamp(), era), true));
    }

    private void put(Answer answer, boolean isNews) {
        answers.remove(answer.key());
        answers.put(answer.key(), answer);
        saveBy(isNews ? Instant.MIN : clock.instant().plus(SAVE_STAMPS_EVERY));
    }

    private void saveBy(Instant deadline) {
        nextSave = deadline.isBefore(nextSave) ? deadline : nextSave;
    }

    private synchronized Head recallHead() {
        return head.orElseThrow(Forgotten::new);
    }

    private synchronized Answer recall(Query query) {
        return Optional.ofNullable(answers.get(keyOf(query))).orElseThrow(Forgotten::new);
    }

    private static Query blockTime(long height) {
        return Query.latest(BLOCK_TIME, Bytes.bigEndian(height));
    }

    private static ByteString keyOf(Query query) {
        return Bytes.sha256(Bytes.utf8(query.path() + "\n").concat(query.data()));
    }
}
