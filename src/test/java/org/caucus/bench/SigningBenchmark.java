package org.caucus.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Secp256k1;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.keys.PrivateKey;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.realnode.CosmJs;

/** From a ballot to the bytes of a signed transaction, beside CosmJS doing the same. */
final class SigningBenchmark implements Benchmark {

    private static final int SECONDS = 3;
    private static final int ROUNDS = 3;
    private static final ByteString SECRET = Bytes.sha256(Bytes.utf8("a key for benchmarks"));
    private static final Address CONTRACT = Address.of("caucus", Bytes.sha256(Bytes.utf8("a multisig")));

    private final PrivateKey key = new PrivateKey(SECRET.toByteArray());
    private final Address voter = key.publicKey().address("caucus");

    @Override
    public String name() {
        return "signing";
    }

    @Override
    public List<Figure> measure(Path folder) {
        Samples ours = new Samples();
        Samples theirs = new Samples();
        rate();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(rate());
            JsonNode baseline = CosmJs.run("time-signing.mjs", Bytes.hex(SECRET), CONTRACT, SECONDS);
            assertThat(Bytes.base64(vote(1)))
                    .as("both make the same bytes")
                    .isEqualTo(baseline.required("first").asText());
            theirs.add(baseline.required("rate").asDouble());
        }
        return List.of(new Figure(
                "Build and sign a vote", ours.median(), "CosmJS", theirs.median(), "a second", new Goal.AtLeast(5)));
    }

    private double rate() {
        long start = System.nanoTime();
        long count = 0;
        long bytes = 0;
        while (System.nanoTime() - start < SECONDS * 1e9) {
            bytes += vote(++count).size();
        }
        assertThat(bytes).isGreaterThan(count * Secp256k1.SIGNATURE_LENGTH);
        return count * 1e9 / (System.nanoTime() - start);
    }

    private ByteString vote(long sequence) {
        CosmosMsg ballot = CosmosMsg.execute(CONTRACT, new VoteExecute.Vote(Uint64.of(sequence), Choice.YES));
        List<Any> messages = List.of(ProtobufForm.of(ballot, voter).orElseThrow());
        return new UnsignedTx("benchmark", 7, sequence, messages, "", 0, Coins.of(Coin.of(5_000, "ucau")), 200_000)
                .sign(key);
    }
}
