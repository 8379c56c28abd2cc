package org.caucus.protocol.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.caucus.cosmos.proto.light.BlockIDFlag;
import org.caucus.cosmos.proto.light.Header;
import org.caucus.cosmos.proto.light.SignedHeader;
import org.caucus.cosmos.proto.light.ValidatorSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counting of power. That the hashes and the signed bytes are CometBFT's is shown by proofs from a real node. */
class LightBlockTest {

    private static final Header HEADER =
            Header.newBuilder().setChainId("chain-1").setHeight(9).build();

    @ParameterizedTest
    @CsvSource({
        "a1 b1 c1 d1, abc, true",
        "a1 b1 c1, ab, false",
        "a67 b33, a, true",
        "a1 b1 c1 d7, abc, false",
        "a1 b1 c1 d7, d, true"
    })
    void signersNeedMoreThanTwoThirdsOfThePower(String members, String signers, boolean enough) {
        Electorate electorate = Electorate.of(members);
        SignedHeader signed = electorate.sign(HEADER, signers);

        if (enough) {
            assertThat(verify(signed, electorate.set()).signerCount()).isEqualTo(signers.length());
        } else {
            assertThatThrownBy(() -> verify(signed, electorate.set())).hasMessageContaining("no more than two thirds");
        }
    }

    @ParameterizedTest
    @CsvSource({"a1 x1 y1, false", "a34 x66, true", "a1 b1 x1 y1, true", "d9 x1, false", "x1, false"})
    void trustNeedsMoreThanOneThirdOfTheTrustedSetsOwnPower(String trusted, boolean vouched) {
        Electorate now = Electorate.of("a100 b1 c1 d1");

        assertThat(verify(now.sign(HEADER, "abc"), now.set())
                        .isVouchedForBy(new Validators(Electorate.of(trusted).set())))
                .isEqualTo(vouched);
    }

    @Test
    void voteForNoBlockCountsForNothing() {
        Electorate electorate = Electorate.of("a1 b1 c1");
        SignedHeader.Builder signed = electorate.sign(HEADER, "abc").toBuilder();
        signed.getCommitBuilder().getSignaturesBuilder(2).setBlockIdFlag(BlockIDFlag.BLOCK_ID_FLAG_NIL);

        assertThatThrownBy(() -> verify(signed.build(), electorate.set())).hasMessageContaining("two thirds");
    }

    @Test
    void oneSignatureCannotStandInTwoPlacesNorOneBadOneAmongEnough() {
        Electorate electorate = Electorate.of("a7 b1 c1");
        SignedHeader.Builder signed = electorate.sign(HEADER, "a").toBuilder();
        signed.getCommitBuilder().setSignatures(1, signed.getCommit().getSignatures(0));

        assertThatThrownBy(() -> verify(signed.build(), electorate.set()))
                .hasMessage("The signature of validator 2 is not valid.");
    }

    @Test
    void setThatRepeatsAKeyIsRefused() {
        ValidatorSet once = Electorate.of("a1").set();

        assertThatThrownBy(() -> new Validators(once.toBuilder().mergeFrom(once).build()))
                .hasMessageContaining("repeats a key");
    }

    private static LightBlock verify(SignedHeader signed, ValidatorSet set) {
        return LightBlock.verify(signed.toByteString(), set.toByteString());
    }
}
