package org.caucus.rpc.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.proto.light.ValidatorSet;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.light.LightBlock;
import org.junit.jupiter.api.Test;

class LightResultsTest {

    /**
     * CometBFT 0.38's own code made, verified and wrote this commit. It is of round 2, with empty hashes in its header. Of
     * seven validators one has a secp256k1 key, one voted for no block and one is absent.
     */
    private static final Path MIXED = Path.of("src/test/resources/org/caucus/rpc/client/mixed-commit.json");

    @Test
    void commitOfManyKindsOfVotesIsTurnedBackIntoWhatWasSigned() throws IOException {
        JsonNode results = Json.parse(ByteString.copyFrom(Files.readAllBytes(MIXED)));
        ValidatorSet validators = ValidatorSet.newBuilder()
                .addAllValidators(LightResults.validators(results.path("validators")))
                .build();

        LightBlock block = LightBlock.verify(
                LightResults.signedHeader(results.path("commit")).toByteString(), validators.toByteString());

        assertThat(block.signerCount()).isEqualTo(5);
        assertThat(block.info()).isEqualTo(new BlockInfo(5_000_000_000L, Instant.parse("2026-12-20T08:00:00Z")));
    }
}
