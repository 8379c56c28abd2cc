package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.engine.core.ChainSpec;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.signing.Fate;
import org.caucus.wallet.signing.Outbox;
import org.caucus.wallet.signing.SentTx;

/** What must hold in an office after any kill, whatever was being done. */
record Audit(Office office) {

    static final long GIFT = 1_000_000_000;

    private static final Pattern EXPECTED = Pattern.compile(
            "home/(.*/)?([a-z-]+\\.json|\\.[a-z-]+\\.json\\.lock|chain\\.db(-wal|-shm)?)|exports/[A-Z_]+-\\d+");

    static long sequenceOf(Office office, String signer) {
        return new Node(office.session().chain())
                .account(office.session().identity(signer).address())
                .orElseThrow()
                .sequence();
    }

    /** Follows what the killed process left under way to its end, and says whether there was any. */
    boolean settle() {
        Outbox outbox = office.session().transactions().outbox();
        boolean leftUnderWay = outbox.recorded().stream().anyMatch(SentTx::isUnderWay);
        outbox.settle();
        if (outbox.recorded().stream().anyMatch(SentTx::isUnderWay)) {
            // One that was recorded and never left is offered again after twenty blocks, and found at the next look.
            office.session().sandbox().advanceClock(Duration.ofMinutes(2));
            outbox.settle();
            outbox.settle();
        }
        return leftUnderWay;
    }

    void outboxAgreesWithTheChain() {
        List<SentTx> recorded = office.session().transactions().outbox().recorded();
        assertThat(recorded).allSatisfy(sent -> {
            assertThat(sent.pursuit()).isNull();
            assertThat(office.session().chain().transaction(sent.hash()).map(Fate.Confirmed::by))
                    .get()
                    .isEqualTo(sent.fate());
        });
        for (String signer : TransactionChore.SIGNERS) {
            Address address = office.session().identity(signer).address();
            long next = sequenceOf(office, signer);
            List<Long> newestFirst = recorded.stream()
                    .filter(sent -> sent.signer().equals(address))
                    .map(SentTx::sequence)
                    .toList();
            // Only a full journal has dropped its oldest.
            long kept = recorded.size() < 100 ? next : newestFirst.size();
            assertThat(newestFirst)
                    .as("the recorded sequences of " + signer)
                    .isEqualTo(Stream.iterate(next - 1, sequence -> sequence - 1)
                            .limit(kept)
                            .toList());
        }
    }

    /** The signers, the clerk and the treasury have had one gift each, and have paid only the payees and fees. */
    void moneyIsConserved() {
        Stream<Stream<Address>> holders = Stream.of(
                Stream.concat(TransactionChore.SIGNERS.stream(), Stream.of("clerk"))
                        .map(signer -> office.session().identity(signer).address()),
                Stream.of(TransactionChore.values()).map(TransactionChore::payee),
                Stream.of(office.account("Treasury").wallet(), ChainSpec.HOME.moduleAddress("fee_collector")));
        assertThat(holders.flatMap(group -> group).mapToLong(office::balance).sum())
                .isEqualTo((TransactionChore.SIGNERS.size() + 2) * GIFT);
    }

    void databaseIsWhole() throws SQLException {
        Path file = office.caucus().home().chain(Network.SANDBOX);
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement();
                ResultSet verdict = statement.executeQuery("PRAGMA integrity_check")) {
            assertThat(verdict.getString(1)).isEqualTo("ok");
        }
    }

    /** A lock of the killed process would keep this waiting for ever. */
    void locksAreFree() throws IOException {
        for (Path file : files()) {
            if (file.toString().endsWith(".json")) {
                assertThat(new PrivateFile(file).exclusively(() -> Files.exists(file)))
                        .isTrue();
            }
        }
    }

    /**
     * Checks that at most one hidden draft was left, and says whether one was. In the home, the next Caucus to run must
     * remove it, and among the exports, the next export.
     */
    boolean clearDraft() throws IOException {
        List<Path> strays = strays();
        assertThat(strays)
                .hasSizeLessThanOrEqualTo(1)
                .allSatisfy(stray -> assertThat(stray.getFileName().toString()).startsWith(".caucus-draft-"));
        new Office(office.folder()).close();
        Path next = office.exports().resolve("next");
        new PrivateFile(next).write("anything");
        Files.delete(next);
        assertThat(strays()).isEmpty();
        return !strays.isEmpty();
    }

    private List<Path> strays() throws IOException {
        return files().stream()
                .filter(file -> !EXPECTED.matcher(
                                office.folder().relativize(file).toString().replace('\\', '/'))
                        .matches())
                .toList();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> home = Files.walk(office.caucus().home().folder());
                Stream<Path> exports = Files.walk(office.exports())) {
            return Stream.concat(home, exports).filter(Files::isRegularFile).toList();
        }
    }
}
