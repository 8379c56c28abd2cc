package org.caucus.wallet.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OlderNodesTest extends RemoteScenario {
    /** Jackson writes bytes as base64, as Go does. */
    private static JsonNode withBase64Attributes(ObjectNode answer) {
        for (JsonNode attribute : answer.findParents("key")) {
            Stream.of("key", "value")
                    .forEach(field -> ((ObjectNode) attribute)
                            .put(field, attribute.path(field).asText().getBytes(UTF_8)));
        }
        return answer;
    }

    @ParameterizedTest
    @CsvSource({"0.34.29, true", "0.37.2, false"})
    void proposalAndBallotReadTheSameFromEitherVersion(String version, boolean base64) {
        node.on("status", call -> call.forwardWith("/result/node_info", "version", version));
        node.on(call -> base64 && call.is("tx"), call -> withBase64Attributes(call.forward()));
        addNetwork(node);
        Identity chair = fundedKey("chair");
        Identity treasurer = fundedKey("treasurer");
        Account account = submit(creation(chair, treasurer.address()));
        Draft draft = new Draft("Pay", "", List.of(CosmosMsg.send(RECIPIENT, Coins.of(Coin.of(1, "ucau")))));

        Uint64 id = submit(session().voting().propose(account, draft, chair)).id();
        submit(session().voting().vote(account, id, Choice.YES, treasurer));

        assertThat(id).isEqualTo(Uint64.ONE);
        assertThat(session()
                        .chain()
                        .transaction(newest().hash())
                        .flatMap(result -> ContractEvent.value(result, account.vote(), "action")))
                .contains("vote");
    }
}
