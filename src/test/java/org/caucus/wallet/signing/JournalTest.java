package org.caucus.wallet.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.keys.KnownKeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
    private static final Address SIGNER = Address.parse(KnownKeys.ADDRESS);

    private Path file;
    private Journal journal;

    @BeforeEach
    void copyVersionOne(@TempDir Path folder) throws IOException {
        file = folder.resolve("transactions.json");
        try (InputStream fixture = JournalTest.class.getResourceAsStream("transactions-v1.json")) {
            Files.copy(fixture, file);
        }
        journal = new Journal(file);
    }

    private static SentTx ended(int number) {
        return new SentTx(
                TxHash.of(Bytes.utf8("tx " + number)),
                "Send funds",
                Address.parse(KnownKeys.WEB3_ADDRESS),
                number,
                Coin.of(1, "ucau"),
                Instant.EPOCH,
                600,
                new Fate.Confirmed(number),
                null);
    }

    @Test
    void versionOneOpensWithEachState() {
        List<SentTx> all = journal.all();

        assertThat(all)
                .extracting(SentTx::state, SentTx::isUnderWay)
                .containsExactly(
                        tuple("submitted", true),
                        tuple("unknown", true),
                        tuple("unknown", false),
                        tuple("failed", false),
                        tuple("confirmed", false));
        assertThat(all.get(0).pursuit()).satisfies(pursuit -> {
            assertThat(pursuit.bytes().toStringUtf8()).isEqualTo("five");
            assertThat(pursuit.absentThrough()).isEqualTo(104);
            assertThat(String.valueOf(pursuit.keepsake())).contains("Treasury");
        });
        assertThat(all.get(3).fate()).isEqualTo(new Fate.Failed("It ran out of gas.", "out of gas", true));
        assertThat(all.get(4))
                .isEqualTo(new SentTx(
                        TxHash.of(Bytes.utf8("one")),
                        "Send funds",
                        SIGNER,
                        0,
                        Coin.of(3_500, "ucau"),
                        Instant.parse("2027-01-04T08:01:00Z"),
                        700,
                        new Fate.Confirmed(42),
                        null));
    }

    @Test
    void oldTransactionsMakeRoomButNoneThatIsUnderWay() {
        IntStream.range(0, 101).mapToObj(JournalTest::ended).forEach(journal::record);

        assertThat(journal.all()).hasSize(102).filteredOn(SentTx::isUnderWay).hasSize(2);
    }

    @Test
    void slowerProcessCannotUndoAVerdict() {
        SentTx waiting = journal.all().get(1);
        journal.update(waiting.ended(new Fate.Confirmed(105)));

        journal.update(waiting);
        journal.update(waiting.ended(new Fate.Unknown("The block is gone.")));

        assertThat(journal.all().get(1).fate()).isEqualTo(new Fate.Confirmed(105));
    }

    @ParameterizedTest
    @CsvSource({"'\"version\": 1', '\"version\": 2', newer Caucus", "submitted, mislaid, damaged"})
    void fileThatCannotBeReadStopsSendingAndIsLeftAsItIs(String from, String to, String complaint) throws IOException {
        String changed = Files.readString(file).replace(from, to);
        Files.writeString(file, changed);

        assertThatThrownBy(() -> journal.record(ended(1))).hasMessageContaining(complaint);
        assertThat(file).hasContent(changed);
    }
}
