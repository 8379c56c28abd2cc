package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.Secret;
import org.caucus.testing.TestHome;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedDatabaseTest extends TroubledHome {

    private static final int WAL_HEADER = 32;
    private static final int FRAME = 24 + Disk.PAGE;
    private static final int PAYMENTS = 5;

    private final Random random = new Random(20270104);

    @BeforeEach
    void furnishTheHome() {
        furnish();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut short", "cut within a page", "garbage header", "garbage after the first page"})
    void damagedFileIsNamedAndLeftAloneAndTheKeysStayWithinReach(String damage) throws IOException {
        byte[] whole = Files.readAllBytes(chain());
        byte[] damaged = switch (damage) {
            case "cut short" -> Arrays.copyOf(whole, 8 * Disk.PAGE);
            case "cut within a page" -> Arrays.copyOf(whole, whole.length - 1_000);
            case "garbage header" -> garbled(whole, 0, 100);
            default -> garbled(whole, Disk.PAGE, whole.length);
        };
        Files.write(chain(), damaged);

        assertThat(caucus("proposal list Treasury").refused()).contains(chain() + " is damaged. Move its folder away");
        assertThat(caucus("key list").err()).contains("Warning: The sandbox file " + chain() + " is damaged");
        keysCanBeSaved();
        keysSignOffline();
        assertThat(chain()).hasBinaryContent(damaged);

        Files.move(chain().getParent(), folder.resolve("moved away"));
        caucus("faucet chair").done();
        caucus("send treasurer 1CAU --from chair --yes").done();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyOnePageThatIsLostChangesNoAnswerOrIsCalledDamage(boolean zeroed) throws IOException {
        List<Object> right = answers();
        assertThat(right).hasSize(4);
        byte[] whole = Files.readAllBytes(chain());
        int noticed = 0;
        for (int start = 0; start < whole.length; start += Disk.PAGE) {
            byte[] damaged = garbled(whole, start, start + Disk.PAGE);
            if (zeroed) {
                Arrays.fill(damaged, start, start + Disk.PAGE, (byte) 0);
            }
            Files.write(chain(), damaged);
            List<Object> answers = answers();
            if (!answers.equals(right)) {
                assertThat(answers.toString())
                        .as("without the page at " + start)
                        .contains(chain() + " is damaged");
                noticed++;
            }
        }
        assertThat(noticed).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, WAL_HEADER + 8, WAL_HEADER + FRAME + 100})
    void damagedLogIsNamedAndKeptInsteadOfLosingItsTransactionsInSilence(int at) throws IOException {
        byte[] damaged = garbled(logOfAKilledProcess(), at, at + 4);
        Files.write(log(), damaged);

        assertThat(caucus("balance chair").refused()).contains(log() + " is damaged", "Delete it");
        keysCanBeSaved();
        keysSignOffline();
        assertThat(log()).hasBinaryContent(damaged);

        Files.delete(log());
        assertThat(paid()).isZero();
        workGoesOn();
    }

    @Test
    void wholeLogGivesAllItsTransactions() throws IOException {
        Files.write(log(), logOfAKilledProcess());

        assertThat(paid()).isEqualTo(PAYMENTS);
    }

    /** As a power cut leaves it, when the disk had the last write's pages in another order. */
    @Test
    void logWhoseLastWriteIsTornGivesTheTransactionsBeforeIt() throws IOException {
        byte[] log = logOfAKilledProcess();
        int lastButOne = log.length - 2 * FRAME;
        Files.write(log(), garbled(log, lastButOne + 100, lastButOne + 200));

        assertThat(paid()).isEqualTo(PAYMENTS - 1);
    }

    private Path log() {
        return chain().resolveSibling("chain.db-wal");
    }

    private long paid() {
        return caucus("balance %s --json", Office.addressOf("payee"))
                .json()
                .at("/0/amount")
                .asLong();
    }

    /** Gives the log with some payments in it, and puts the file back as it was before them. */
    private byte[] logOfAKilledProcess() throws IOException {
        byte[] before = Files.readAllBytes(chain());
        byte[] log;
        try (TestHome home = new TestHome(home())) {
            home.caucus().keyring().unlock(Secret.of(TestHome.PASSWORD));
            Identity chair = home.session().identity("chair");
            for (int payment = 0; payment < PAYMENTS; payment++) {
                home.submit(home.session().funds().send(chair, Office.addressOf("payee"), Coin.of(1, "ucau")));
            }
            log = Files.readAllBytes(log());
        }
        Files.write(chain(), before);
        return log;
    }

    private List<Object> answers() {
        try (TestHome home = new TestHome(home())) {
            Session session = home.session();
            Account account = session.accounts().book().find("Treasury");
            return List.of(
                    AccountSummary.read(session, account).state(),
                    session.proposals().detail(account, Uint64.ONE),
                    session.histories().read(account, progress -> {}),
                    session.funds().balances(session.identity("chair").address()));
        } catch (ChainException refused) {
            return List.of(Problem.of(refused));
        }
    }

    private byte[] garbled(byte[] whole, int from, int to) {
        byte[] garbage = new byte[to - from];
        random.nextBytes(garbage);
        byte[] damaged = whole.clone();
        System.arraycopy(garbage, 0, damaged, from, garbage.length);
        return damaged;
    }
}
