package org.caucus.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.chain.Block;
import org.caucus.chain.ChainStatus;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.json.Json;
import org.caucus.rpc.client.AnswerReadings;
import org.caucus.wallet.words.Durations;

/** The client's reading of a node's JSON. Each document is read as the answer to every method. */
final class RpcAnswerTarget implements Target {

    @Override
    public List<ByteString> seeds() {
        JsonNode recorded = Json.parse(Fixtures.read("rpc/client/mixed-commit.json"));
        Stream<ByteString> others = Stream.of(
                Literals.json("{'error':{'code':-32603,'message':'Internal error','data':'tx (AB) not found'}}"),
                Literals.json(
                        "{'result':{'response':{'proofOps':{'ops':[{'type':'a','key':'AQ==','data':'AQ=='}]}}}}"));
        try (RpcRequestTarget server = new RpcRequestTarget()) {
            return Stream.of(
                            server.seeds().stream().map(server::answer).map(Json::write),
                            recorded.valueStream().map(result -> Json.write(Map.of("result", result))),
                            others)
                    .flatMap(answers -> answers)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean check(ByteString document) {
        List<Object> readings = AnswerReadings.of(document);
        for (Object reading : readings) {
            if (reading instanceof ChainStatus status) {
                checkUsable(status.latest());
            } else if (reading instanceof Block block) {
                checkUsable(block.info());
            }
        }
        return !readings.isEmpty();
    }

    /** The wallet shows every block that it is told of, and counts deadlines from it. */
    private static void checkUsable(BlockInfo block) {
        Durations.latestBlock(block);
        Durations.timeLeft(Span.of(Duration.ofDays(7)).after(block), block);
        Durations.timeLeft(new Span.Height(Uint64.ONE).after(block), block);
    }
}
