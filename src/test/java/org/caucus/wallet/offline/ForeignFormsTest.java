package org.caucus.wallet.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.proto.gov.MsgSubmitProposal;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two {@code proposal.json} forms follow the help texts of the Cosmos SDK 0.53. */
class ForeignFormsTest extends OfflineScenario {

    private static final String BANK_SEND =
            "{'bank':{'send':{'to_address':'RECIPIENT','amount':[{'denom':'ucau','amount':'10'}]}}}";
    private static final String MSG_SEND =
            "{'@type':'/cosmos.bank.v1beta1.MsgSend','from_address':'WALLET','to_address':'RECIPIENT','amount':[{'denom':'ucau','amount':'10'}]}";
    private static final Address GOV = DerivedAddresses.module("caucus", "gov");

    private Account account;

    @BeforeEach
    void createAccount() {
        account = twoOfThree();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[" + BANK_SEND + "]",
                BANK_SEND,
                "[" + MSG_SEND + "]",
                MSG_SEND,
                "{'body':{'messages':[" + MSG_SEND + "],'memo':''},'auth_info':{},'signatures':[]}"
            })
    void messagesAloneHaveNoTitle(String form) throws IOException {
        assertThat(read(form).title()).isEmpty();
        assertThat(messages(form)).isEqualTo(payment(10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'propose':{'title':'Audit','description':'Why','msgs':[" + BANK_SEND + "],'latest':null}}",
                "{'title':'Audit','description':'Why','msgs':[" + BANK_SEND + "],'latest':{'never':{}}}",
                "{'group_policy_address':'WALLET','messages':[" + MSG_SEND
                        + "],'metadata':'','title':'Audit','summary':'Why','proposers':[]}",
                "{'messages':[" + MSG_SEND
                        + "],'metadata':'','deposit':'10ucau','title':'Audit','summary':'Why','expedited':false}"
            })
    void proposalsKeepTheirWords(String form) throws IOException {
        assertThat(read(form))
                .extracting(ProposalFile::title, ProposalFile::text)
                .containsExactly("Audit", "Why");
        assertThat(messages(form)).isEqualTo(payment(10));
    }

    @Test
    void messagesOfGovernanceAreSubmittedToItByTheAccount() throws IOException {
        String form =
                "{'messages':[%s],'metadata':'ipfs://x','deposit':'10ucau','title':'Audit','summary':'Why','expedited':true}"
                        .formatted(MSG_SEND.replace("WALLET", GOV.toString()));

        Any packed = ProtobufForm.of(messages(form).get(0), account.wallet()).orElseThrow();

        MsgSubmitProposal submission = MsgSubmitProposal.parseFrom(packed.getValue());
        assertThat(submission.getProposer()).isEqualTo(account.wallet().toString());
        assertThat(Coins.fromProto(submission.getInitialDepositList())).isEqualTo(Coins.of(ucau(10)));
        assertThat(submission.getMessagesList())
                .containsExactly(ProtobufForm.of(payment(10).get(0), GOV).orElseThrow());
        assertThat(List.of(submission.getTitle(), submission.getSummary(), submission.getMetadata()))
                .containsExactly("Audit", "Why", "ipfs://x");
        assertThat(submission.getExpedited()).isTrue();
    }

    @Test
    void whatWasmdGeneratesGivesTheBytesThatWasmdEncodes() throws IOException {
        Address sender = Address.parse("wasm19rl4cm2hmr8afy4kldpxz3fka4jguq0akuugk7");
        List<String> rows =
                Files.readAllLines(Path.of("src/test/resources/org/caucus/protocol/wasmd-generate-only.jsonl"));
        JsonNode send = Json.parse(Bytes.utf8(rows.get(0)));
        Any encoded = TxBody.parseFrom(
                        TxRaw.parseFrom(Bytes.fromBase64(send.path("encoded").asText()))
                                .getBodyBytes())
                .getMessages(0);

        for (String row : rows) {
            JsonNode generated = Json.parse(Bytes.utf8(row)).path("tx");
            ProposalFile file = CaucusFile.read(
                    Files.writeString(stick.resolve("tx.json"), generated.toString()), ProposalFile.class);
            assertThat(file.messages()).containsExactlyElementsOf(generated.at("/body/messages"));
        }
        String own = send.path("tx").toString().replace(sender.toString(), "WALLET");
        assertThat(ProtobufForm.of(messages(own).get(0), sender)).contains(encoded);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'title':'T','description':'D','recipient':'RECIPIENT','amount':'9ucau','deposit':'1ucau'} | \"recipient\" is not part of",
                "{'msgs':[],'messages':[" + MSG_SEND + "]} | both \"msgs\" and \"messages\"",
                "{'propose':{'title':'T','msgs':[],'latest':{'at_height':9}}} | Remove the field \"latest\"",
                "{'propose':{'title':7,'msgs':[]}} | \"title\" must be text",
                "{'title':'T','description':'D'} | not a proposal",
                "{'title':'\\ud800','msgs':[]} | half of a character",
                "{'format':'caucus-proposal','version':2} | newer Caucus"
            })
    void whatWouldBeMisreadIsRefused(String form, String cause) {
        assertRefused(() -> read(form)).hasMessageContaining(cause);
    }

    @Test
    void messageOfAnotherSenderIsNotTakenForTheAccounts() {
        assertThatThrownBy(() ->
                        messages(MSG_SEND.replace("WALLET", chair.address().toString())))
                .hasMessageContainingAll("Message 1", "It is sent by " + chair.address());
    }

    private List<CosmosMsg> messages(String form) throws IOException {
        return session.proposalFiles().messages(read(form), account);
    }

    private ProposalFile read(String form) throws IOException {
        String text = form.replace('\'', '"')
                .replace("WALLET", account.wallet().toString())
                .replace("RECIPIENT", RECIPIENT.toString());
        return CaucusFile.read(Files.writeString(stick.resolve("file.json"), text), ProposalFile.class);
    }
}
