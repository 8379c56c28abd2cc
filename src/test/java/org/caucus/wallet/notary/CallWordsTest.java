package org.caucus.wallet.notary;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.Allowlist;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.verifier.VerifierExecute;
import org.caucus.wallet.decode.ActionReader;
import org.caucus.wallet.decode.Vocabulary;
import org.junit.jupiter.api.Test;

/** The review's words for the calls that no form of Caucus writes. */
class CallWordsTest extends NotaryScenario {

    @Test
    void trialOfACredentialShowsWhatItPublishes() {
        guardedInfo();
        ByteString shown =
                credential(chair.address(), "DE", 1).present(List.of("city")).bytes();
        ByteString further = Bytes.utf8("[{\"attribute\":\"city\",\"criterion\":{\"string\":\"Ulm\"}}]");

        assertThat(wordsOf(verifier(), new VerifierExecute.Verify(shown, Uint64.ONE, chair.address(), further)))
                .contains(
                        "Try a credential against route 1 of chair",
                        "city: \"Bonn\"",
                        "Also require that city is \"Ulm\"")
                .doesNotContain(PRIVATE);
        assertThat(wordsOf(verifier(), new VerifierExecute.Verify(shown, Uint64.ONE, null, null)))
                .contains("against the sender's route 1");
    }

    @Test
    void deregistrationSaysThatAnyoneCanTakeTheName() {
        assertThat(wordsOf(verifier(), new VerifierExecute.Deregister(chair.address())))
                .contains("Delete every route of chair", "Anyone can then set up routes in that name");
    }

    @Test
    void changeOfTheListOfSendersNamesEach() {
        JsonNode empty = Literals.tree("{}");
        InfoPlan.Hooks hooks = new InfoPlan.Hooks(
                List.of(treasurer.address()),
                Optional.empty(),
                empty,
                InfoPlan.Sequel.NOTHING,
                Optional.empty(),
                empty);
        Uint64 id = order(
                        chair,
                        orders -> orders.register(new InfoPlan(
                                AssetType.DOCUMENT,
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                false,
                                hooks)))
                .orElseThrow();
        Address list = Address.parse(session.notary()
                .reader()
                .requireInfo(id)
                .stored()
                .getVerificationMechanism()
                .getContractAddr());

        assertThat(wordsOf(
                        list,
                        new Allowlist.Execute.UpdateCallers(
                                List.of(secretary.address()), List.of(treasurer.address()))))
                .contains("lets notarise", "Allow secretary", "No longer allow treasurer");
    }

    private Address verifier() {
        return session.notary().reader().verifier();
    }

    private String wordsOf(Address contract, Object message) {
        return words(new ActionReader(
                        new Vocabulary(session.network(), session.assessor().newLookup(), session.labels()))
                .unattributed("", "", List.of(Json.tree(CosmosMsg.execute(contract, message))))
                .actions());
    }
}
