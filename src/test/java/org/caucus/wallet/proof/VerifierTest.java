package org.caucus.wallet.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.testing.RecordedProofs.DAO_VOTE;
import static org.caucus.testing.RecordedProofs.OTHER_VOTE;
import static org.caucus.testing.RecordedProofs.TRUST;
import static org.caucus.testing.RecordedProofs.VOTE;
import static org.caucus.testing.RecordedProofs.disguised;
import static org.caucus.testing.RecordedProofs.request;
import static org.caucus.testing.RecordedProofs.resealed;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.ProofStep;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.ics23.CommitmentProof;
import org.caucus.cosmos.proto.ics23.InnerOp;
import org.caucus.cosmos.proto.light.Header;
import org.caucus.cosmos.proto.light.SignedHeader;
import org.caucus.protocol.light.Electorate;
import org.caucus.protocol.light.StoreProof;
import org.caucus.testing.RecordedProofs;
import org.caucus.testing.TestHome;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.Evidence;
import org.caucus.wallet.files.SignedBlock;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.files.TrustFile;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.review.Risk;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real node's proofs, whole and altered, on a machine that has pinned that chain. */
class VerifierTest {

    private final SigningRequest vote = request(VOTE);
    private final Evidence evidence = vote.evidence().orElseThrow();
    private final SignedBlock block = evidence.block();
    private final StoreProof record = evidence.records().get(0);

    @AutoClose
    private TestHome home;

    private Pins pins;
    private Pin first;

    @BeforeEach
    void pin(@TempDir Path folder) {
        home = new TestHome(folder);
        home.key("treasurer");
        home.clock().set(RecordedProofs.soonAfter());
        pins = home.caucus().pins();
        first = pins.accept(pins.offer(CaucusFile.read(TRUST)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vote-1.json", "vote-dao.json"})
    void provenVoteIsSignedWithoutTheFilesWordForItsProposal(String file) {
        RequestReview review = review(request(RecordedProofs.FOLDER.resolve(file)));

        assertThat(review.proof().finding()).matches("Verified against 1 of 3 validators at height \\d+\\.");
        assertThat(review.verified()).anyMatch(line -> line.contains("of proposal 1 are read from the storage of"));
        assertThat(review.hearsay()).noneMatch(line -> line.contains("Compare its fingerprint"));
        assertThat(home.caucus().offlineSigner().sign(review, Set.of()).isComplete())
                .isTrue();
    }

    @Test
    void harmlessProposalShownForAHarmfulOneIsRefusedWithAnyProofAtHand() {
        assertRefused(
                disguised().with(request(OTHER_VOTE).evidence().orElseThrow()),
                "Proposal 2 in the file is not the one that it proves");
        assertRefused(disguised().with(evidence), "It proves something else than proposal 2");
    }

    @Test
    void trueProofOfTheSameNumberInAnotherContractIsRefused() {
        assertRefused(
                vote.with(request(DAO_VOTE).evidence().orElseThrow()), "It proves something else than proposal 1");
    }

    @Test
    void recordThatIsRelabelledOrRewrittenIsRefused() {
        StoreProof other =
                request(OTHER_VOTE).evidence().orElseThrow().records().get(0);

        assertRefused(
                disguised().with(with(new StoreProof(other.key(), record.value(), record.steps()))),
                "does not lead from this key and value");
        assertRefused(
                vote.with(with(new StoreProof(record.key(), other.value(), record.steps()))),
                "does not lead from this key and value");
        assertRefused(
                vote.with(with(new StoreProof(
                        record.key(), record.value(), record.steps().subList(0, 1)))),
                "does not have the form");
    }

    @Test
    void proofOfAnotherBlocksStateIsRefused() {
        assertRefused(
                vote.with(
                        new Evidence(request(DAO_VOTE).evidence().orElseThrow().block(), evidence.records())),
                "does not lead");
    }

    @Test
    void changeToAnyByteOfTheKeyTheValueOrEitherLevelIsRefused() {
        ProofStep inner = record.steps().get(0);
        ProofStep outer = record.steps().get(1);

        assertEachChangeIsRefused(record.key(), key -> with(new StoreProof(key, record.value(), record.steps())));
        assertEachChangeIsRefused(record.value(), value -> with(new StoreProof(record.key(), value, record.steps())));
        assertEachChangeIsRefused(
                inner.data(), data -> withSteps(new ProofStep(inner.type(), inner.key(), data), outer));
        assertEachChangeIsRefused(
                outer.data(), data -> withSteps(inner, new ProofStep(outer.type(), outer.key(), data)));
    }

    @Test
    void changeToAnyByteOfTheHeaderTheSignatureOrTheValidatorsIsRefused() {
        // The commit ends with the two places that have no signature, and so nothing to change.
        int signed = block.signedHeader().size() - 8;

        assertEachChangeIsRefused(
                block.signedHeader().substring(0, signed),
                start -> with(start.concat(block.signedHeader().substring(signed)), block.validators()));
        assertEachChangeIsRefused(block.validators(), validators -> with(block.signedHeader(), validators));
    }

    @Test
    void stepWithRoomForMoreThanASiblingIsRefusedForItsShape() throws IOException {
        ProofStep inner = record.steps().get(0);
        CommitmentProof.Builder proof = CommitmentProof.parseFrom(inner.data()).toBuilder();
        InnerOp.Builder step = proof.getExistBuilder().getPathBuilder(0);
        step.setSuffix(step.getSuffix().concat(Bytes.fromHex("00")));

        assertRefused(
                vote.with(withSteps(
                        new ProofStep(inner.type(), inner.key(), proof.build().toByteString()),
                        record.steps().get(1))),
                "does not have the form");
    }

    @Test
    void headerSignedByValidatorsOfTheForgersOwnIsRefusedAndLeavesThePin() throws IOException {
        assertRefused(signedBy("a5 b5", UnaryOperator.identity()), "no more than a third of the pinned validators");
        assertThat(pins.all()).containsExactly(first);
    }

    @Test
    void headerOfAnotherChainIsRefused() throws IOException {
        assertRefused(
                signedBy("a1", header -> header.setChainId("other-1")),
                "The header is of the chain other-1, not real-1");
    }

    @Test
    void newerBlockMovesThePinAndAnOlderOneStillVerifiesWithoutMovingItBack() {
        Proof.Verified newest = (Proof.Verified) review(request(DAO_VOTE)).proof();

        assertThat(review(vote).proof().state()).isEqualTo("verified");
        assertThat(pins.require("real-1").block()).isEqualTo(newest.block());
        assertThat(pins.require("real-1").validatorsHash()).isNotEqualTo(first.validatorsHash());
    }

    @Test
    void pinHoldsForItsTrustingPeriodAndNoLonger() {
        home.clock().set(first.block().time().plus(Duration.ofDays(14)));
        assertRefused(vote, "The pin of real-1 expired");

        home.clock().advance(Duration.ofSeconds(-1));
        assertThat(review(vote).proof().state()).isEqualTo("verified");
    }

    @Test
    void blockFromTheFutureOrFromTooLongBeforeThePinIsRefused() {
        home.clock().advance(Duration.ofHours(-3));
        assertRefused(vote, "Set the clock right");

        home.clock().set(RecordedProofs.soonAfter());
        Pin latest = pins.accept(pins.offer(request(DAO_VOTE)));
        home.clock().set(latest.expiry().minusMillis(1));
        assertRefused(vote, "past the trusting period");
    }

    @Test
    void proofThatIsWithheldOrAProposalThatIsLeftOutIsASevereRisk() {
        for (SigningRequest request : List.of(
                disguised(),
                resealed(vote, List.of()),
                resealed(request(OTHER_VOTE), vote.proposals()).with(evidence))) {
            RequestReview review = review(request);

            assertThat(review.proof().state()).isEqualTo("unverified");
            assertThat(review.assessment().toAccept()).contains(Risk.Code.MISSING_PROOF);
        }
    }

    @Test
    void withoutAPinAProposalIsUnverifiedButABrokenProofStillForbids() {
        pins.remove(first);

        for (SigningRequest request : List.of(vote, disguised())) {
            assertThat(review(request).proof().finding()).contains("unverified: compare the fingerprint");
            assertThat(review(request).assessment().toAccept()).isEmpty();
        }
        assertRefused(disguised().with(evidence), "It proves something else");
    }

    @Test
    void pinNeedsAGenuineCurrentBlockAndAPeriodWithinTheUnbondingTime() {
        Pins.Offer offer = pins.offer(vote);
        TrustFile shortLived = new TrustFile(
                "real-1",
                new SignedBlock(
                        block.signedHeader(),
                        block.validators(),
                        Uint64.of(Duration.ofDays(3).toSeconds())));

        assertThat(pins.offer(shortLived).pin().trustingPeriod()).isEqualTo(Duration.ofDays(2));
        assertThatThrownBy(() -> offer.trustedFor(Duration.ofDays(21)))
                .hasMessageContaining("shorter than the chain's unbonding time, 21 days");
        assertThatThrownBy(() -> pins.offer(
                        new TrustFile("real-1", new SignedBlock(block.signedHeader(), first.validators(), null))))
                .hasMessageContaining("not the one that the header names");
        assertThatThrownBy(() -> pins.offer(disguised())).hasMessageContaining("holds no validators");
        home.clock().advance(Duration.ofDays(14));
        assertThatThrownBy(() -> pins.accept(offer)).hasMessageContaining("past the trusting period");
    }

    @Test
    void pinsOfVersionOneAreRead() throws IOException {
        Files.copy(
                RecordedProofs.FOLDER.resolve("pins-v1.json"),
                home.caucus().home().pins(),
                StandardCopyOption.REPLACE_EXISTING);

        assertThat(pins.all()).containsExactly(first);
    }

    private SigningRequest signedBy(String members, UnaryOperator<Header.Builder> change) throws IOException {
        Electorate forgers = Electorate.of(members);
        Header header = change.apply(SignedHeader.parseFrom(block.signedHeader()).getHeader().toBuilder())
                .build();
        return vote.with(
                with(forgers.sign(header, members).toByteString(), forgers.set().toByteString()));
    }

    private Evidence with(ByteString signedHeader, ByteString validators) {
        return new Evidence(new SignedBlock(signedHeader, validators, null), evidence.records());
    }

    private Evidence with(StoreProof changed) {
        return new Evidence(block, List.of(changed));
    }

    private Evidence withSteps(ProofStep... steps) {
        return with(new StoreProof(record.key(), record.value(), List.of(steps)));
    }

    private RequestReview review(SigningRequest request) {
        return home.caucus().offlineSigner().review(request);
    }

    private void assertRefused(SigningRequest request, String fault) {
        RequestReview review = review(request);

        assertThat(review.proof().state()).isEqualTo("invalid");
        assertThatThrownBy(() -> home.caucus().offlineSigner().sign(review, EnumSet.allOf(Risk.Code.class)))
                .hasMessageStartingWith("The proof fails")
                .hasMessageContaining(fault);
    }

    private void assertEachChangeIsRefused(ByteString bytes, Function<ByteString, Evidence> holding) {
        Verifier verifier = new Verifier(pins);
        assertThat(verifier.check(vote.with(holding.apply(bytes))).state()).isEqualTo("verified");
        for (int index = 0; index < bytes.size(); index++) {
            byte[] changed = bytes.toByteArray();
            changed[index] ^= (byte) (1 << (index % Byte.SIZE));
            assertThat(verifier.check(vote.with(holding.apply(ByteString.copyFrom(changed))))
                            .state())
                    .as("byte %d", index)
                    .isEqualTo("invalid");
        }
    }
}
