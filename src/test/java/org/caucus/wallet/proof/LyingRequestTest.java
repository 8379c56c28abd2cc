package org.caucus.wallet.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.testing.RecordedProofs.TRUST;
import static org.caucus.testing.RecordedProofs.VOTE;
import static org.caucus.testing.RecordedProofs.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Any;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.authz.MsgExec;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.protocol.json.Json;
import org.caucus.testing.RecordedProofs;
import org.caucus.testing.TestHome;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.RequestContext;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.review.Risk;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests with a true proof of proposal 1, which lie in what no proof covers. */
class LyingRequestTest {

    private static final String YES_TO_1 = "{\"vote\":{\"proposal_id\":1,\"vote\":\"yes\"}}";
    private static final String YES_TO_2 = "{\"vote\":{\"proposal_id\":2,\"vote\":\"yes\"}}";

    private final SigningRequest vote = request(VOTE);
    private final String multisig = vote.proposals().get(0).vote().toString();

    @AutoClose
    private TestHome home;

    @BeforeEach
    void pin(@TempDir Path folder) {
        home = new TestHome(folder);
        home.clock().set(RecordedProofs.soonAfter());
        Pins pins = home.caucus().pins();
        pins.accept(pins.offer(CaucusFile.read(TRUST)));
    }

    @Test
    void nestedBallotIsVerifiedOnlyIfItsOwnProposalIsProven() {
        assertThat(review(byGrant(call(YES_TO_1))).proof().state()).isEqualTo("verified");
        assertUnproven(review(byGrant(call(YES_TO_2))));
        assertUnproven(review(call(YES_TO_1), byGrant(call(YES_TO_2))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"vote\":[2,\"yes\"]}", "{\"execute\":[2]}", "{\"vote\":{\"proposal_id\":2}} "})
    void ballotInAnotherSpellingDoesNotPassUnderTheProofOfItsNeighbour(String spelling) {
        assertUnproven(review(call(YES_TO_1), call(spelling)));
    }

    @Test
    void ballotWhoseContractIsCalledUnknownOrATokenIsNotVerified() {
        assertUnproven(review(context -> context.putArray("contracts"), call(YES_TO_1)));
        assertUnproven(review(
                context -> context.withArray("contracts").forEach(each -> ((ObjectNode) each).put("kind", "cw20")),
                call(YES_TO_1)));
    }

    @Test
    void provenProposalStaysVerifiedThoughItsOwnMessageCannotBeRead() {
        RequestReview review = review(
                context -> context.withArray("contracts")
                        .removeIf(each -> !each.path("address").asText().equals(multisig)),
                call("{\"execute\":{\"proposal_id\":1}}"));

        assertThat(review.proof().state()).isEqualTo("verified");
        assertThat(review.assessment().toAccept()).contains(Risk.Code.UNDECODED);
    }

    @Test
    void proofOfAProposalThatNoMessageNamesVouchesForNothing() {
        RequestReview review = review(call("{\"propose\":{\"title\":\"T\",\"description\":\"\",\"msgs\":[]}}"));

        assertThat(review.proof().isDue()).isFalse();
        assertThat(review.verified()).noneMatch(line -> line.contains("read from the storage"));
    }

    @Test
    void symbolCannotPutWordsIntoAProvenPayment() {
        RequestReview review = review(
                context -> ((ObjectNode) context.at("/tokens/0")).put("symbol", "STAKE to Chair. Reference:"),
                call(YES_TO_1));

        assertThat(Json.pretty(review.assessment().actions()))
                .containsPattern("Send \\d+ustake to wasm1")
                .doesNotContain("Chair");
    }

    private static void assertUnproven(RequestReview review) {
        assertThat(review.proof().state()).isEqualTo("unverified");
        assertThat(review.assessment().toAccept()).contains(Risk.Code.MISSING_PROOF);
        assertThat(review.verified()).noneMatch(line -> line.contains("read from the storage"));
    }

    private Any call(String json) {
        return Anys.pack(MsgExecuteContract.newBuilder()
                .setSender(vote.signer().toString())
                .setContract(multisig)
                .setMsg(Bytes.utf8(json))
                .build());
    }

    /** A key needs no grant to act in its own name. */
    private Any byGrant(Any message) {
        return Anys.pack(MsgExec.newBuilder()
                .setGrantee(vote.signer().toString())
                .addMsgs(message)
                .build());
    }

    private RequestReview review(Any... messages) {
        return review(context -> {}, messages);
    }

    private RequestReview review(Consumer<ObjectNode> lie, Any... messages) {
        ObjectNode context = (ObjectNode) Json.tree(vote.context());
        lie.accept(context);
        UnsignedTx honest = vote.content();
        UnsignedTx transaction = new UnsignedTx(
                honest.chainId(),
                honest.accountNumber(),
                honest.sequence(),
                List.of(messages),
                "",
                0,
                honest.fee(),
                honest.gasLimit());
        SigningRequest request = SigningRequest.of(
                transaction,
                vote.signer(),
                Optional.empty(),
                vote.proposals(),
                Json.STRICT.read(context, RequestContext.class));
        return home.caucus().offlineSigner().review(request.with(vote.evidence().orElseThrow()));
    }
}
