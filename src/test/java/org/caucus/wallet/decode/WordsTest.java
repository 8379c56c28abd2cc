package org.caucus.wallet.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.caucus.wallet.decode.PaperChain.ANN;
import static org.caucus.wallet.decode.PaperChain.BOB;
import static org.caucus.wallet.decode.PaperChain.COLLECTION;
import static org.caucus.wallet.decode.PaperChain.TOKEN;
import static org.caucus.wallet.decode.PaperChain.VOTE;
import static org.caucus.wallet.decode.PaperChain.WALLET;
import static org.caucus.wallet.decode.PaperChain.call;
import static org.caucus.wallet.decode.PaperChain.lines;
import static org.caucus.wallet.decode.PaperChain.signed;
import static org.caucus.wallet.decode.PaperChain.stargate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.google.protobuf.Any;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.authz.MsgExec;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.TypedJson;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Risk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each kind of message is said to do. */
class WordsTest {

    private static final Address WASMD_KEY = Address.parse("wasm19rl4cm2hmr8afy4kldpxz3fka4jguq0akuugk7");

    private final PaperChain chain = new PaperChain();

    @ParameterizedTest
    @MethodSource("org.caucus.wallet.decode.Samples#written")
    void messageIsPutIntoWords(Samples.Sample sample) {
        assertThat(lines(read(List.of(sample.message())))).isEqualTo(sample.lines());
    }

    @ParameterizedTest
    @MethodSource("org.caucus.wallet.decode.Samples#ofWasmd")
    void protobufSaysTheSameInEveryWrappingAndLeavesOutNoAddress(Any packed) {
        List<String> said = lines(new ActionReader(chain.say())
                .transaction(WASMD_KEY, List.of(packed), List.of())
                .actions());
        JsonNode any = Json.tree(new CosmosMsg.Protobuf(packed.getTypeUrl(), packed.getValue()));

        assertThat(lines(read(List.of(any)))).isEqualTo(lines(read(List.of(stargate(packed)))));
        assertThat(lines(read(List.of(any))))
                .map(String::strip)
                .containsSequence(said.stream().map(String::strip).toList());
        assertThat(said).noneMatch(line -> line.contains("base64") || line.contains(packed.getTypeUrl()));
        assertThat(Pattern.compile("(wasm|wasmvaloper|cosmos)1[a-z0-9]+")
                        .matcher(TypedJson.write(packed).toString())
                        .results()
                        .map(MatchResult::group))
                .allMatch(address -> (WASMD_KEY + " " + said).contains(address));
    }

    @Test
    void protobufWithoutACosmosMsgHasWordsOfItsOwn() {
        List<String> said = lines(new ActionReader(chain.say())
                .transaction(WASMD_KEY, Samples.ofWasmd(), List.of())
                .actions());

        assertThat(said)
                .map(line -> line.strip().replaceAll("wasm(valoper)?1[a-z0-9]+", "X"))
                .containsSubsequence(
                        "Share out 0.00001 STAKE",
                        "Stake again 0.000005 STAKE that has been leaving the validator X since block 12",
                        "Claim the commission of the validator X",
                        "With the note: \"why\"",
                        "Put down 0.000005 STAKE as a deposit on the chain's governance proposal 3",
                        "Submit the governance proposal \"Grant\"",
                        "Put down a deposit of 10 STAKE",
                        "Pay 0.000005 STAKE from the community pool to X",
                        "Give X a permission, until 1 Jan 2100, 00:00 UTC",
                        "It may send up to 0.000005 STAKE to X",
                        "It may send any /cosmos.gov.v1.MsgVote, without limit",
                        "It may stake up to 0.000005 STAKE",
                        "With the validator X",
                        "It may unstake any amount",
                        "Not with the validator X",
                        "Use a permission that was given earlier",
                        "In the name of X",
                        "Send 0.000005 STAKE to X",
                        "Take back from X the permission for /cosmos.gov.v1.MsgVote",
                        "Up to 0.000005 STAKE in all, until 1 Jan 2100, 00:00 UTC",
                        "Only for /cosmos.gov.v1.MsgVote",
                        "Up to 0.000002 STAKE every 1 hour, and 0.000002 STAKE at first",
                        "Stop paying the fees of X",
                        "Its address depends on its message too");
    }

    @Test
    void uploadIsKnownByItsChecksum() {
        MsgStoreCode upload = MsgStoreCode.newBuilder()
                .setSender(ANN.toString())
                .setWasmByteCode(Bytes.fromHex("0061736d01000000"))
                .build();

        assertThat(lines(transaction(Anys.pack(upload))))
                .containsExactly(
                        "Upload a contract of 8 bytes",
                        "  Its checksum: 93a44bbb96c751218e4c00d479e4c14358122a389acca16205b1e4d0dc5f9476");
    }

    @Test
    void protobufFieldThatCaucusDoesNotKnowIsFlaggedBesideWhatItKnows() {
        Any send = signed(ANN, payment(BOB, 1_000_000));
        Any longer = Anys.of(send.getTypeUrl(), send.getValue().concat(Bytes.fromHex("7801")));

        assertThat(lines(transaction(longer)))
                .containsExactly(
                        "Send 1 STAKE to " + BOB,
                        "  It has fields that Caucus does not know",
                        "    base64: " + Bytes.base64(longer.getValue()));
    }

    @Test
    void offlineTheSignedFigureStandsBesideTheFilesDecimals() {
        Vocabulary offline = new Vocabulary(
                chain.say().network(), chain.briefing(), chain.say().labels());
        List<JsonNode> messages = List.of(
                payment(BOB, 1_500_000),
                tokenPayment(BOB, 150),
                call(COLLECTION, "{'transfer_nft':{'recipient':'%s','token_id':'7'}}", BOB));

        assertThat(lines(
                        new ActionReader(offline).unattributed("", "", messages).actions()))
                .containsExactly(
                        "Send 1.5 STAKE (1500000ustake) to " + BOB,
                        "Send 1.5 GOV (150 units) of the cw20 token " + TOKEN + " to " + BOB,
                        "Give the NFT \"7\" of the collection " + COLLECTION + " to " + BOB);
    }

    @Test
    void whatLiesAmongManyPaymentsStandsOut() {
        List<JsonNode> messages = new ArrayList<>(Collections.nCopies(1_000, payment(BOB, 1_500_000)));
        messages.add(600, call(WALLET, "{'freeze':{}}"));

        assertThat(read(messages))
                .extracting(Action::text, action -> action.details().size())
                .containsExactly(
                        tuple("Make 600 payments to 1 address, 900 STAKE in all", 600),
                        tuple("Fix the admins of " + WALLET + " for good", 0),
                        tuple("Make 400 payments to 1 address, 600 STAKE in all", 400));
    }

    @Test
    void paymentsOfATokenAreSummedUpLikeNativeOnes() {
        List<JsonNode> messages = new ArrayList<>(Collections.nCopies(10, tokenPayment(BOB, 150)));
        messages.addAll(Collections.nCopies(2, payment(ANN, 1_000_000)));
        messages.add(call(TOKEN, "{'burn':{'amount':'1'}}"));

        assertThat(read(messages))
                .extracting(Action::text)
                .containsExactly(
                        "Make 12 payments to 2 addresses, 15 GOV of the cw20 token " + TOKEN + " and 2 STAKE in all",
                        "Destroy 0.01 GOV of the cw20 token " + TOKEN + " for good");
    }

    @Test
    void callThatIsMoreThanAPaymentIsNotSummedUp() {
        JsonNode withFunds = tokenPayment(BOB, 1);
        ((ArrayNode) withFunds.at("/wasm/execute/funds")).add(Json.tree(Coin.of(9, "ustake")));
        JsonNode withAField = call(TOKEN, "{'transfer':{'recipient':'%s','amount':'1','also':1}}", BOB);

        assertThat(read(Collections.nCopies(12, withFunds))).hasSize(12);
        assertThat(read(Collections.nCopies(12, withAField))).hasSize(12);
    }

    @Test
    void sixtyLayersAreOpened() {
        assertThat(lines(chain.review(nested(60)).actions()))
                .hasSize(61)
                .last()
                .asString()
                .endsWith("Send 1 STAKE to " + ANN);
    }

    @Test
    void whatLiesDeeperIsShownRawEvenThousandsOfLayersDown() {
        Any deep = nested(3_000);
        Assessment assessment = chain.review(deep);

        assertThat(lines(assessment.actions())).hasSize(66).last().asString().contains("base64: ");
        assertThat(assessment.toAccept()).containsExactly(Risk.Code.UNDECODED);
        assertThat(assessment.json()).contains(Bytes.base64(deep.getValue()));
    }

    @Test
    void chainOfProposalsEndsAtTheSameDepth() {
        JsonNode message = payment(BOB, 1);
        for (int layer = 0; layer < 100; layer++) {
            message = PaperChain.execution(VOTE, chain.store(message));
        }

        assertThat(lines(read(List.of(message)))).hasSize(66).last().asString().endsWith("{\"proposal_id\":36}}");
    }

    private static Any nested(int layers) {
        Any message = signed(BOB, payment(ANN, 1_000_000));
        for (int layer = 0; layer < layers; layer++) {
            message = Anys.pack(MsgExec.newBuilder()
                    .setGrantee(BOB.toString())
                    .addMsgs(message)
                    .build());
        }
        return message;
    }

    private static JsonNode payment(Address recipient, long ustake) {
        return Json.tree(CosmosMsg.send(recipient, Coins.of(Coin.of(ustake, "ustake"))));
    }

    private static JsonNode tokenPayment(Address recipient, long units) {
        return call(TOKEN, "{'transfer':{'recipient':'%s','amount':'%d'}}", recipient, units);
    }

    private List<Action> transaction(Any message) {
        return new ActionReader(chain.say())
                .transaction(ANN, List.of(message), List.of())
                .actions();
    }

    private List<Action> read(List<JsonNode> messages) {
        return new ActionReader(chain.say()).unattributed("", "", messages).actions();
    }
}
