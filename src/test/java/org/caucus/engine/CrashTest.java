package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.caucus.chain.Condition;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.proto.auth.BaseAccount;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashTest {

    @AutoClose
    private final TestChain chain = new TestChain();

    @TempDir
    private Path scratch;

    @Test
    void killedProcessLosesNoAcknowledgedTransactionAndLeavesNoneHalfDone() throws Exception {
        Random random = new Random(20270104);
        long start = chain.height();
        List<TxHash> acknowledged = new ArrayList<>();

        for (int kills = 1; kills <= 5; kills++) {
            acknowledged.addAll(payUntilKilled(1 + random.nextInt(20), random.nextInt(10_000_000)));
            chain.reopen();

            long stored = chain.account(ALICE).getSequence();
            TxSearch payments =
                    new TxSearch(List.of(Condition.equal("transfer.recipient", EndlessPayer.PAYEE)), 1, 1, false);
            assertThat(acknowledged)
                    .allSatisfy(hash ->
                            assertThat(chain.sandbox().transaction(hash)).isPresent());
            assertThat(stored).isBetween((long) acknowledged.size(), (long) acknowledged.size() + kills);
            assertThat(chain.balance(EndlessPayer.PAYEE)).isEqualTo(stored);
            assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - stored * 5_001);
            assertThat(chain.height()).isEqualTo(start + stored);
            assertThat(chain.sandbox().search(payments).total()).isEqualTo(stored);
        }
    }

    private List<TxHash> payUntilKilled(int payments, long nanosLater) throws IOException, InterruptedException {
        BaseAccount account = chain.account(ALICE);
        // With no other connection open, the next one has to recover the file from its log.
        chain.sandbox().close();
        Process payer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + scratch,
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessPayer.class.getName(),
                        chain.file().toString(),
                        Long.toString(account.getAccountNumber()),
                        Long.toString(account.getSequence()))
                .redirectError(scratch.resolve("errors").toFile())
                .start();
        try (BufferedReader output = payer.inputReader()) {
            List<String> hashes = new ArrayList<>(output.lines().limit(payments).toList());
            assertThat(hashes).as(Files.readString(scratch.resolve("errors"))).hasSize(payments);

            LockSupport.parkNanos(nanosLater);
            // Through the handle, which leaves the pipe open for the lines that are still in it.
            payer.toHandle().destroyForcibly();
            output.lines().forEach(hashes::add);
            return hashes.stream().map(TxHash::parse).toList();
        } finally {
            payer.destroyForcibly().waitFor();
        }
    }
}
