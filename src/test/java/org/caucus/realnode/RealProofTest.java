package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.light.Electorate;
import org.caucus.protocol.vote.Choice;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.OfflineSigner;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.offline.Verdict;
import org.caucus.wallet.proof.Pin;
import org.caucus.wallet.proof.Pins;
import org.caucus.wallet.proof.Proof;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Intent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Votes that are verified and signed on a machine with no network. With {@code -Dproofs=DIR} the files are kept, which
 * is how the recorded ones are made.
 */
@Tag("real-node")
class RealProofTest {

    @TempDir
    Path folder;

    /** On a chain of its own, since it changes the validators. */
    @Test
    void votesAreVerifiedWhileThePinFollowsTheValidators() throws IOException {
        try (RealChain chain = new RealChain();
                TestHome offline = new TestHome(folder.resolve("offline"))) {
            Scenario online = new Scenario() {};
            online.openHome(new NodeVenue(chain, chain.rpc()), folder.resolve("online"));
            try {
                play(chain, online, offline);
            } finally {
                online.closeHome();
            }
        }
    }

    private void play(RealChain chain, Scenario online, TestHome offline) {
        offline.key("treasurer");
        Account treasury = online.funded(online.twoOfThree());
        Account guild = online.session
                .accounts()
                .importAt("Guild", new RealDao(chain, online.chair.address(), online.treasurer.address()).create());
        online.propose(treasury, online.payment(1_000));
        online.propose(treasury, online.payment(999_000_000));
        online.propose(guild, online.payment(5));
        online.session.prover().trust().write(kept("trust"));
        Pins pins = offline.caucus().pins();
        offline.clock().set(Instant.now());
        Pin first = pins.accept(pins.offer(CaucusFile.read(kept("trust"))));
        assertThat(first.validatorsHash()).isEqualTo(validatorsHash(chain, first));

        addSilentValidators(chain, online, 2);
        List<SigningRequest> requests = List.of(
                export(online, treasury, 1, "vote-1"),
                export(online, treasury, 2, "vote-2"),
                export(online, guild, 1, "vote-dao"));

        OfflineSigner signer = offline.caucus().offlineSigner();
        List<RequestReview> reviews = requests.stream().map(signer::review).toList();
        assertThat(reviews).allSatisfy(review -> assertThat(review.proof()).isInstanceOf(Proof.Verified.class));
        assertThat(reviews.get(0).proof().finding()).startsWith("Verified against 1 of 3 validators at height ");
        Pin moved = pins.require(chain.id());
        assertThat(moved.block().height()).isGreaterThan(first.block().height());
        assertThat(moved.validatorsHash()).isEqualTo(validatorsHash(chain, moved));
        assertThat(online.session
                        .inbox()
                        .send(reviews.stream()
                                .map(review ->
                                        signer.sign(review, review.assessment().toAccept()))
                                .toList()))
                .extracting(Verdict::state)
                .containsExactly(Verdict.State.CONFIRMED, Verdict.State.CONFIRMED, Verdict.State.CONFIRMED);
        assertThat(chain.smart(treasury.vote(), "{'proposal': {'proposal_id': 1}}")
                        .path("status")
                        .asText())
                .isEqualTo("passed");

        online.session
                .requests()
                .export(
                        online.session.voting().execute(treasury, Uint64.ONE, online.treasurer),
                        folder.resolve("execute.json"));
        RequestReview execution = signer.review(CaucusFile.read(folder.resolve("execute.json"), SigningRequest.class));
        assertThat(execution.proof().state()).isEqualTo("verified");
        online.session.inbox().send(List.of(signer.sign(execution, Set.of())));
        assertThat(chain.balance(online.recipient)).isEqualTo(1_000);
    }

    /** They have a vote each and no node, so the commit has places without a signature. */
    private void addSilentValidators(RealChain chain, Scenario online, int count) {
        for (int number = 0; number < count; number++) {
            Identity operator = online.fundedKey("validator" + number);
            online.submitDespite(
                    Risk.Code.UNDECODED,
                    online.session
                            .transactions()
                            .prepare(new Intent<>(
                                    "Validate",
                                    operator,
                                    List.of(new CosmosMsg.Stargate(
                                            "/cosmos.staking.v1beta1.MsgCreateValidator",
                                            creation(operator.address(), number))),
                                    List.of(),
                                    result -> result)));
        }
        chain.awaitHeight(online.session.latest().height() + 2);
    }

    /** Caucus has no type for this message, so it is put together from its field numbers. */
    private static ByteString creation(Address operator, int number) {
        ByteString key = Electorate.of((char) ('a' + number) + "1")
                .set()
                .getValidators(0)
                .getPubKey()
                .toByteString();
        ByteString rate = Bytes.utf8("100000000000000000");
        return Bytes.join(
                field(1, field(1, Bytes.utf8("Silent"))),
                field(2, Bytes.join(field(1, rate), field(2, rate), field(3, rate))),
                field(3, Bytes.utf8("1")),
                field(5, Bytes.utf8(Address.of("wasmvaloper", operator.bytes()).toString())),
                field(6, Anys.of("/cosmos.crypto.ed25519.PubKey", key).toByteString()),
                field(7, Coin.of(1_000_000, RealChain.DENOM).toProto().toByteString()));
    }

    private static ByteString field(int number, ByteString content) {
        return UnknownFieldSet.newBuilder()
                .addField(
                        number,
                        UnknownFieldSet.Field.newBuilder()
                                .addLengthDelimited(content)
                                .build())
                .build()
                .toByteString();
    }

    private SigningRequest export(Scenario online, Account account, int id, String name) {
        online.session
                .requests()
                .export(online.session.voting().vote(account, Uint64.of(id), Choice.YES, online.treasurer), kept(name));
        return CaucusFile.read(kept(name), SigningRequest.class);
    }

    private Path kept(String name) {
        return Path.of(System.getProperty("proofs", folder.toString()), name + ".json");
    }

    /** As wasmd's command line tells it. */
    private static String validatorsHash(RealChain chain, Pin pin) {
        return Bytes.upperHex(Bytes.fromBase64(
                chain.query("block", "--type=height", pin.block().height())
                        .at("/header/validators_hash")
                        .asText()));
    }
}
