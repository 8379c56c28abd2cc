package org.caucus.wallet.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.decode.PaperChain;
import org.junit.jupiter.api.Test;

class FingerprintTest {

    /** The expected value is from Python's {@code hashlib} and {@code json}, following the definition in the docs. */
    @Test
    void isWhatAnotherProgramComputes() {
        JsonNode messages = Json.parse(Bytes.utf8("""
                [{"gov": {"vote": {"proposal_id": 18446744073709551615, "option": "yes"}}},
                 {"ibc": {"transfer": {
                   "to_address": "cosmos1there", "channel_id": "channel-0", "amount": {"denom": "ucau", "amount": "5"},
                   "timeout": {"timestamp": "1800000000000000000", "block": null},
                   "memo": "é 日本 🚀 \\u001F\\n\\"\\/\\\\"}}}]
                """));

        assertThat(Fingerprint.of(
                        "caucus-sandbox",
                        Address.parse("caucus19rl4cm2hmr8afy4kldpxz3fka4jguq0av09ekk"),
                        Uint64.parse("9223372036854775809"),
                        "R&D <Q3> \"é\" 日本 🚀",
                        "Line one\nBell\007",
                        messages.valueStream().toList()))
                .hasToString("B3EA-1B52-D34B-F13E-1FAA-515F-8D69-62E4");
    }

    @Test
    void textCannotMoveFromOnePartToTheNext() {
        assertThat(Fingerprint.of("c", PaperChain.VOTE, Uint64.ONE, "Pay", " 10", List.of()))
                .isNotEqualTo(Fingerprint.of("c", PaperChain.VOTE, Uint64.ONE, "Pay 1", "0", List.of()));
    }

    @Test
    void isReadAsPeopleTypeIt() {
        assertThat(new Fingerprint("b3ea 1b52 d34b f13e 1faa515f-8d69-62e4"))
                .hasToString("B3EA-1B52-D34B-F13E-1FAA-515F-8D69-62E4");
        assertThatThrownBy(() -> new Fingerprint("B3EA-1B52")).isInstanceOf(BadValueException.class);
    }
}
