package org.caucus.wallet.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.Endpoints;
import org.caucus.testing.TestClock;
import org.caucus.wallet.network.Source;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerMemoryTest {
    private final TestClock clock = new TestClock();
    private Path file;

    @BeforeEach
    void nameFile(@TempDir Path folder) {
        file = folder.resolve("cache.json");
    }

    private static Query query(String data) {
        return Query.latest(Endpoints.SMART_STATE.path(), Bytes.utf8(data));
    }

    private void remember(Query query, long height) {
        AnswerMemory memory = new AnswerMemory(file, clock);
        Source chain = new Source() {
            @Override
            public Optional<Instant> timeOf(long height) {
                return Optional.empty();
            }

            @Override
            public BlockInfo latest() {
                return new BlockInfo(height, clock.instant());
            }

            @Override
            public List<QueryResult> answer(List<Query> queries) {
                return List.of(new QueryResult(Outcome.OK, query.data(), height));
            }
        };
        memory.recording(chain).answer(List.of(query));
        memory.save();
    }

    private Optional<Reading<List<QueryResult>>> recall(Query... queries) {
        return new AnswerMemory(file, clock).replay(source -> source.answer(List.of(queries)));
    }

    @Test
    void stampHasTheLowestHeightAndTheEarliestTimeOfItsParts() {
        Instant start = clock.instant();
        remember(query("a"), 90);
        clock.advance(Duration.ofHours(1));
        remember(query("b"), 70);

        assertThat(recall(query("a"), query("b")).flatMap(Reading::remembered)).contains(new Stamp(70, start));
    }

    @Test
    void oneMissingPartMeansNoResult() {
        remember(query("a"), 1);

        assertThat(recall(query("a"))).isPresent();
        assertThat(recall(query("a"), query("b"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/cosmos.auth.v1beta1.Query/Account", "/cosmos.tx.v1beta1.Service/Simulate"})
    void sequencesAndSimulationsAreNeverRemembered(String path) {
        Query query = Query.latest(path, Bytes.utf8("a"));
        remember(query, 1);

        assertThat(recall(query)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "version":1    | "version":2
        caucus-cache   | something-else
        "answers":\\[  | "answers":[null,
        "answers":.*   | "answers":null}
        "stamp":.*     | ''
        "read_at":"    | "read_at":"yesterday
        "value":"      | "value":"!
        .+             | null
        .+             | ''
        """)
    void damagedOrNewerFileIsPassedOverAndFillsAgain(String pattern, String replacement) throws IOException {
        remember(query("a"), 1);
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));

        assertThat(recall(query("a"))).isEmpty();
        remember(query("a"), 2);
        assertThat(recall(query("a"))).isPresent();
    }

    @Test
    void clockThatWasSetBackDoesNotMakeItFresh() {
        Stamp stamp = new Stamp(5, clock.instant());

        assertThat(stamp.describe(clock.instant().minus(Duration.ofDays(2))))
                .contains("4 Jan 2027")
                .doesNotContain("just now");
    }
}
