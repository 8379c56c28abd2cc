package org.caucus.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.caucus.chain.Chain;
import org.caucus.chain.Condition;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cli.Shell;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.memory.Reading;
import org.caucus.wallet.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens a copy of what each release wrote, and goes on using it. */
@ParameterizedClass
@MethodSource("org.caucus.release.Release#all")
class ReleasesTest extends Shell {

    private static final long CAU = 1_000_000;
    private static final Set<String> WORDING = Set.of(
            "text",
            "summary",
            "explanation",
            "notes",
            "warnings",
            "restrictions",
            "verified",
            "unverified",
            "proof_finding",
            "finding");

    private final Release original;
    private Release release;

    ReleasesTest(Release original) {
        this.original = original;
    }

    @BeforeEach
    void copyTheRelease() throws IOException {
        release = original.copyTo(folder);
        environment.put("CAUCUS_PASSWORD", Release.PASSWORD);
        clock.set(release.testimony().madeAt());
    }

    @Test
    void everyAnswerThatTheReleaseGaveIsStillGiven() {
        assertThat(release.testimony().answers())
                .isNotEmpty()
                .allSatisfy((question, answer) -> assertHolds(run(question), answer, question + ": "));
    }

    @Test
    void realChainIsReadFromTheCacheWithoutItsNode() {
        try (Caucus caucus = wiring.open(new Home(release.home()))) {
            Session real = caucus.session("real");
            Account reserve = real.accounts().book().find("Reserve");

            assertThat(real.remembered(kept -> kept.funds().balances(reserve.wallet())))
                    .map(Reading::value)
                    .contains(Coins.of(Coin.of(1_000, "ustake")));
        }
    }

    @Test
    void keysUnlockAndTheWorkUnderWayIsFinished() {
        long before = run("balance Supplier").at("/0/amount").asLong();

        run("broadcast FILES/signed.json");
        run("qr read FILES/request.gif --out FILES/scanned.json");
        run("sign FILES/scanned.json --out FILES/answer.json");
        run("broadcast FILES/answer.json");
        // The chair's signature is in the home already.
        run("sign FILES/board-request.json --from treasurer --out FILES/second.json");
        assertThat(run("broadcast FILES/second.json").path("state").asText()).isEqualTo("confirmed");
        run("policy clear Treasury");
        run("vote Treasury 3 yes --from treasurer");
        run("execute Treasury 3 --from chair");

        assertThat(run("balance Supplier").at("/0/amount").asLong()).isEqualTo(before + (3 + 2 + 4 + 30) * CAU);
        assertThat(run("request list")).isEmpty();
        assertThat(run("history Treasury").path("complete").asBoolean()).isTrue();
        assertThat(run("propose Treasury --draft Later --from chair")
                        .path("fingerprint")
                        .asText())
                .isNotEmpty();
        run("propose Treasury --file FILES/draft.json --from secretary");
        assertThat(run("inspect FILES/proven-request.json").path("proof").asText())
                .isEqualTo("verified");
        run("sign FILES/proven-request.json --out FILES/proven.json");
        searchesFindWhatTheBlocksHold();
    }

    @Test
    void backupAndAddressBookGoIntoANewHome() {
        List<String> keys = run("key list").findValuesAsText("address");
        JsonNode contacts = run("contact list");
        environment.put("CAUCUS_HOME", folder.resolve("new").toString());

        assertThat(run("key restore FILES/backup.json").path("restored")).hasSize(5);
        run("contact import FILES/contacts.csv");

        assertThat(keys).containsAll(run("key list").findValuesAsText("address"));
        assertThat(run("contact list")).isEqualTo(contacts);
        run("sign FILES/request.json --out FILES/answer.json");
    }

    /** The index is held against the transactions themselves, for every value of every attribute. */
    @Test
    void searchesFindWhatTheBlocksHold() {
        try (Caucus caucus = wiring.open(new Home(release.home()))) {
            for (String network : Network.SANDBOXES) {
                Chain chain = caucus.session(network).chain();
                assertThat(heightsByTerm(chain)).isNotEmpty().allSatisfy((term, heights) -> {
                    TxPage page = chain.search(new TxSearch(List.of(term), 1, TxSearch.MAX_PAGE_SIZE, false));
                    assertThat(page.transactions()).extracting(TxResult::height).containsExactlyElementsOf(heights);
                    assertThat(page.total()).as(term.toString()).isEqualTo(heights.size());
                });
            }
        }
    }

    private static Map<Condition, Set<Long>> heightsByTerm(Chain chain) {
        Map<Condition, Set<Long>> heights = new HashMap<>();
        LongStream.rangeClosed(1, chain.status().latest().height())
                .mapToObj(height -> chain.block(height).orElseThrow())
                .flatMap(block -> chain.results(block).stream())
                .forEach(result -> result.events()
                        .forEach(event -> event.attributes().stream()
                                .map(attribute ->
                                        Condition.equal(event.type() + "." + attribute.key(), attribute.value()))
                                .forEach(term -> heights.computeIfAbsent(term, first -> new TreeSet<>())
                                        .add(result.height()))));
        return heights;
    }

    /** A later release may add fields, and may put things into better words. It may change nothing else. */
    private static void assertHolds(JsonNode today, JsonNode then, String place) {
        if (then.isObject()) {
            then.properties().stream()
                    .filter(field -> !WORDING.contains(field.getKey()))
                    .forEach(field ->
                            assertHolds(today.path(field.getKey()), field.getValue(), place + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(today).as(place).hasSameSizeAs(then);
            IntStream.range(0, then.size())
                    .forEach(index -> assertHolds(today.get(index), then.get(index), place + "/" + index));
        } else {
            assertThat(today.toString()).as(place).isEqualTo(then.toString());
        }
    }

    private JsonNode run(String line) {
        return caucus(release.expand(line) + " --yes --json").json();
    }
}
