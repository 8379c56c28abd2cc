package org.caucus.engine.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.vm.TinyContract.hex;
import static org.caucus.engine.vm.TinyContract.number;

import com.google.protobuf.ByteString;
import java.util.Locale;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.Test;

class ImportsTest extends Uploads {

    private static final ByteString NULL = number(0);
    private static final ByteString DROP = hex("1a");

    @Test
    void storageIsWrittenReadAndRemoved() {
        Address contract = run(
                tiny.keep("a", tiny.text("1")),
                tiny.keep("copy", tiny.call("db_read", tiny.text("a"))),
                tiny.call("db_remove", tiny.text("a")),
                tiny.keepNumber("gone", tiny.call("db_read", tiny.text("a"))));

        assertThat(keptText(contract, "copy")).isEqualTo("1");
        assertThat(keptNumber(contract, "gone")).isZero();
    }

    @Test
    void valueOverTheLimitIsRefusedInCosmWasmsWords() {
        assertThat(attempt(tiny.keep("k", tiny.text("x".repeat(100_000))))).isEqualTo(Outcome.OK);
        assertThat(attempt(tiny.keep("k", tiny.text("x".repeat(131_073)))).log())
                .contains("Value too big. Tried to write 131073 bytes to storage, limit is 131072.");
    }

    @Test
    void iteratorsKeepTheirOwnPlaceAndOrderWithinTheirBounds() {
        ByteString up = number(1);
        ByteString down = number(2);

        Address contract = run(
                tiny.keep("a", tiny.text("1")),
                tiny.keep("b", tiny.text("22")),
                tiny.keep("c", tiny.text("3")),
                tiny.keep("d", tiny.text("4")),
                tiny.call("db_scan", tiny.text("b"), tiny.text("d"), up),
                DROP,
                tiny.call("db_scan", NULL, tiny.text("d"), down),
                DROP,
                tiny.keep("x1", tiny.call("db_next", up)),
                tiny.keep("x2", tiny.call("db_next_key", down)),
                tiny.keep("x3", tiny.call("db_next_value", up)),
                tiny.keep("x4", tiny.call("db_next_key", down)),
                tiny.keep("x5", tiny.call("db_next", up)),
                tiny.keepNumber("x6", tiny.call("db_next_key", up)));

        assertThat(kept(contract, "x1")).isEqualTo(hex("62 00000001 3232 00000002"));
        assertThat(Stream.of("x2", "x3", "x4").map(key -> keptText(contract, key)))
                .containsExactly("c", "3", "b");
        assertThat(kept(contract, "x5")).isEqualTo(hex("00000000 00000000"));
        assertThat(keptNumber(contract, "x6")).isZero();
    }

    @Test
    void unknownIteratorOrOrderStopsTheCall() {
        assertThat(attempt(tiny.call("db_next", number(1)), DROP).log()).contains("Iterator with ID 1 does not exist");
        assertThat(attempt(tiny.call("db_scan", NULL, NULL, number(3)), DROP).log())
                .contains("iteration order: 3");
    }

    @Test
    void addressesAreCheckedAndConvertedBothWays() {
        ByteString bytes = tiny.buffer(64);
        ByteString text = tiny.buffer(90);
        String capitals = ALICE.toString().toUpperCase(Locale.ROOT);

        Address contract = run(
                tiny.keepNumber("valid", tiny.call("addr_validate", tiny.text(ALICE.toString()))),
                tiny.keep("capitals", tiny.call("addr_validate", tiny.text(capitals))),
                tiny.keep("foreign", tiny.call("addr_validate", tiny.text(TestChain.FOREIGN))),
                tiny.call("addr_canonicalize", tiny.text(capitals), bytes),
                DROP,
                tiny.keep("bytes", bytes),
                tiny.call("addr_humanize", bytes, text),
                DROP,
                tiny.keep("text", text));

        assertThat(keptNumber(contract, "valid")).isZero();
        assertThat(keptText(contract, "capitals")).contains("lower-case");
        assertThat(keptText(contract, "foreign")).contains("another chain");
        assertThat(kept(contract, "bytes")).isEqualTo(ALICE.address().bytes());
        assertThat(keptText(contract, "text")).isEqualTo(ALICE.toString());
    }

    @Test
    void abortFailsTheCallWithItsText() {
        assertThat(attempt(tiny.call("abort", tiny.text("panicked at src/lib.rs:7"))))
                .isEqualTo(
                        new Outcome(
                                29,
                                "wasm",
                                "failed to execute message; message index: 0: Error calling the VM: Aborted: panicked at src/lib.rs:7: wasmvm error"));
    }

    @Test
    void pairingCurveIsSaidToBeMissing() {
        assertThat(attempt(tiny.call("bls12_381_aggregate_g1", NULL, NULL), DROP)
                        .log())
                .contains("the sandbox does not compute bls12_381_aggregate_g1");
    }
}
