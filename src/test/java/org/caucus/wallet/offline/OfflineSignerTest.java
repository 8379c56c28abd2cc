package org.caucus.wallet.offline;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.AuthInfo;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Fact;
import org.junit.jupiter.api.Test;

class OfflineSignerTest extends OfflineScenario {

    /** Field 15, with the number 1. */
    private static final ByteString UNKNOWN_FIELD = Bytes.fromHex("7801");

    @Test
    void proposalIsTheOneThatTheBytesNameAndNotTheFirstInTheFile() {
        Account account = twoOfThree();
        SigningRequest harmless = exportYes(
                account, home.proposePayment(account, chair, RECIPIENT, "1CAU").id());
        SigningRequest real = exportYes(account, proposePayment(account));

        SigningRequest decoyed = forged(
                real,
                json -> json.withArray("proposals")
                        .insert(0, Json.tree(harmless.proposals().get(0))));

        assertThat(review(decoyed).proposal()).contains(real.proposals().get(0));
    }

    @Test
    void ballotWithoutItsProposalIsASevereRiskAndIsNotSent() {
        Account account = twoOfThree();
        SigningRequest blind = forged(exportYes(account, proposePayment(account)), json -> json.putArray("proposals"));
        forgetRequests();

        assertThat(review(blind).assessment().toAccept()).containsExactly(Risk.Code.UNDECODED);
        assertRefused(() -> home.caucus().offlineSigner().sign(review(blind), Set.of()))
                .hasMessageContaining("undecoded");
        assertThat(check(sign(blind)).state()).isEqualTo(Verdict.State.PROPOSAL_DIFFERS);
    }

    @Test
    void fileThatLeavesOutTheAccountIsSaidToHideItsRisks() {
        Account account = twoOfThree();
        SigningRequest request = exportYes(account, proposePayment(account));
        SigningRequest silent =
                forged(request, json -> json.withObject("/context").putArray("accounts"));

        assertThat(review(request).notes()).noneMatch(note -> note.level() == Note.Level.WARNING);
        assertThat(review(silent).notes()).anyMatch(note -> note.text().contains("does not describe the account"));
    }

    @Test
    void untrueDecimalsCannotHideTheAmount() {
        SigningRequest request = forged(
                exportPayment(900_000_000),
                json -> json.withObject("/context/tokens/0").put("decimals", 12));

        assertThat(review(request).assessment().actions().get(0).text()).contains("0.0009 CAU (900000000ucau)");
    }

    @Test
    void fieldThatCannotBeShownIsNotSigned() throws InvalidProtocolBufferException {
        SigningRequest request = exportPayment(5);
        AuthInfo.Builder auth = AuthInfo.parseFrom(request.authInfoBytes()).toBuilder();
        // Field 4 of a fee names who grants it.
        auth.getFeeBuilder().mergeFrom(Bytes.fromHex("220161"));

        assertRefused(() ->
                        review(withBytes(request, request.bodyBytes().concat(UNKNOWN_FIELD), request.authInfoBytes())))
                .hasMessageContaining("cannot show all");
        assertRefused(() -> review(
                        withBytes(request, request.bodyBytes(), auth.build().toByteString())))
                .hasMessageContaining("cannot show all");
    }

    @Test
    void unknownFieldInAMessageIsASevereRisk() {
        SigningRequest request = exportPayment(5);
        UnsignedTx plain = request.content();
        Any message = plain.messages().get(0);
        Any longer = Anys.of(message.getTypeUrl(), message.getValue().concat(UNKNOWN_FIELD));
        UnsignedTx content = new UnsignedTx(
                plain.chainId(), plain.accountNumber(), 0, List.of(longer), "", 0, plain.fee(), plain.gasLimit());

        assertThat(review(forged(request, content)).assessment().toAccept()).containsExactly(Risk.Code.UNDECODED);
    }

    @Test
    void memoAndTimeoutAreShown() {
        SigningRequest request = exportPayment(5);
        SignDoc doc = request.content().withMemo("deposit 77").until(900).signDoc(Optional.empty());

        assertThat(review(withBytes(request, doc.getBodyBytes(), doc.getAuthInfoBytes()))
                        .facts())
                .contains(new Fact("Memo", "deposit 77"), new Fact("Valid until", "block 900"));
    }

    private static SigningRequest withBytes(SigningRequest request, ByteString body, ByteString auth) {
        return new SigningRequest(
                        request.chainId(),
                        request.accountNumber(),
                        body,
                        auth,
                        request.signer(),
                        request.proposals(),
                        request.context(),
                        "")
                .checksummed();
    }
}
