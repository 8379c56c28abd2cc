package org.caucus.wallet.notary;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.PresentationOption;
import org.caucus.protocol.sdjwt.SdJwt;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;

class NotarisingTest extends NotaryScenario {

    private static final AssetFile BILL = invoice("a1", "120", RECIPIENT);

    @Test
    void quoteIsThatOfThePublishedExample() {
        Quote quote = session.notary()
                .quote(
                        file("{\"odp_hash\":\"00\",\"currency_value\":{\"currency\":\"USD\",\"value\":\"1000.50\"}}"),
                        AssetType.INVOICE);

        assertThat(quote.id().dataHash()).isEqualTo("cc6dfdc38e5a1f8c83db6dc47f077d29999396c389ab137e9498685ebc0c32c8");
        assertThat(quote.fee()).isEqualTo(ucau(2_126_062_500L));
    }

    @Test
    void keyShowsOnlyTheRequiredAndChosenClaimsInTheExtensionOptions() throws IOException {
        guardedInfo();
        PreparedTx<Optional<Uint64>> prepared =
                notarising(treasurer, showing(credential(treasurer.address(), "DE", 30), BILL, "city"));

        UnsignedTx transaction = prepared.transaction();
        MsgNotarise message =
                MsgNotarise.parseFrom(transaction.messages().get(0).getValue());
        assertThat(message.getCallerPresentation()).isEmpty();
        assertThat(Coin.fromProto(message.getMaxNotariseFee())).isEqualTo(ucau(300_000_000));
        assertThat(claimsIn(transaction))
                .containsExactlyInAnyOrder("country", "city", "notaryinfoid", "sub", "idx", "cw_exp");
        assertThat(words(prepared.review().actions()))
                .contains("extension options", "city: \"Bonn\"", "120.00 EUR", "at most 300 CAU", "known to everyone")
                .doesNotContain(PRIVATE);
        assertThat(prepared.review().assessment().json()).contains("/d.vcv.v1.VerifiablePresentation");

        home.submit(prepared);
        assertThat(balanceOf(treasurer.address()))
                .isEqualTo(700_000_000 - prepared.review().fee().amount().longValue());
        assertThat(session.notary().check(BILL).asset().orElseThrow().owner()).isEqualTo(RECIPIENT);
    }

    @Test
    void presentationTravelsInARequestIsShownOfflineAndSurvivesARenewal() {
        guardedInfo();
        Path file = files.resolve("request.json");
        SigningRequest stale = session.requests()
                .export(notarising(treasurer, showing(credential(treasurer.address(), "DE", 30), BILL)), file)
                .request();
        home.submit(session.funds().send(treasurer, RECIPIENT, ucau(1)));
        session.requests().export(session.requests().renew(stale, treasurer), file);

        SigningRequest request = CaucusFile.read(file, SigningRequest.class);
        RequestReview review = home.caucus().offlineSigner().review(request);
        assertThat(claimsIn(request.content())).contains("country").doesNotContain("born", "city");
        assertThat(words(review.assessment().actions())).contains("extension options", "country: \"DE\"");

        session.inbox().send(List.of(home.caucus().offlineSigner().sign(review, Set.of())));
        assertThat(session.notary().check(BILL).asset()).isPresent();
    }

    @Test
    void requestWithAnotherKindOfExtensionOptionIsRefused() {
        SigningRequest honest = session.requests()
                .export(session.funds().send(treasurer, RECIPIENT, ucau(1)), files.resolve("request.json"))
                .request();
        UnsignedTx plain = honest.content();
        UnsignedTx odd = new UnsignedTx(
                plain.chainId(),
                plain.accountNumber(),
                plain.sequence(),
                plain.messages(),
                "",
                0,
                plain.fee(),
                plain.gasLimit(),
                List.of(Anys.of("/other.Option", ByteString.EMPTY)));

        assertRefused(() -> home.caucus()
                        .offlineSigner()
                        .review(SigningRequest.of(odd, honest.signer(), Optional.empty(), List.of(), honest.context())))
                .hasMessageContaining("extension options");
    }

    @Test
    void accountCarriesThePresentationInsideTheMessageAndIsWarnedOfItsExpiry() {
        guardedInfo();
        Account account = twoOfThree();
        Function<Integer, PreparedTx<Proposal>> validFor = days -> session.voting()
                .propose(
                        account,
                        session.notary()
                                .ordersOf(account)
                                .notarise(showing(credential(account.wallet(), "DE", days), BILL)),
                        chair);

        assertThat(risks(validFor.apply(3), Risk.Code.EXPIRING_CREDENTIAL))
                .singleElement()
                .asString()
                .contains("the voting may last until");
        PreparedTx<Proposal> lasting = validFor.apply(30);
        assertThat(lasting.review().risks()).isEmpty();
        assertThat(lasting.transaction().options()).isEmpty();

        Uint64 id = home.submit(lasting).id();
        assertThat(words(session.proposals().detail(account, id).actions()))
                .contains("country: \"DE\"")
                .doesNotContain(PRIVATE);
        vote(account, id, Choice.YES, treasurer);
        execute(account, id, chair);
        assertThat(balanceOf(account.wallet())).isEqualTo(700_000_000);
    }

    @Test
    void credentialThatWouldFailIsRefusedWithItsOwnReason() {
        guardedInfo();
        Credential sound = credential(treasurer.address(), "DE", 1);

        assertRefused(() -> notarising(treasurer, plain(Uint64.ONE, BILL)))
                .hasMessageContaining("needs a credential for its caller route");
        assertRefused(() -> notarising(treasurer, showing(credential(treasurer.address(), "FR", 1), BILL)))
                .hasMessageContaining("country must be \"DE\"");
        assertRefused(() -> notarising(secretary, showing(sound, BILL))).hasMessageContaining("The claim sub must be");
        order(chair, orders -> orders.revoke(route(), List.of(Uint64.of(7)), List.of()));
        assertRefused(() -> notarising(treasurer, showing(sound, BILL))).hasMessageContaining("IdxRevoked");
        order(chair, orders -> orders.revoke(route(), List.of(), List.of(Uint64.of(7))));
        passDays(2);
        assertRefused(() -> notarising(treasurer, showing(sound, BILL))).hasMessageContaining("PresentationExpired");
        order(chair, orders -> orders.removeRoute(route()));
        assertRefused(() -> notarising(treasurer, showing(sound, BILL)))
                .hasMessageContaining("is gone from the verifier");
    }

    @Test
    void credentialIsNeverPublishedWhereNoneIsAskedForNorAsADocument() throws IOException {
        Uint64 info = openInfo(AssetType.DOCUMENT);
        Credential credential = credential(chair.address(), "DE", 1);
        Path file = files.resolve("mine.sd-jwt");
        credential.write(file);
        Path encoded = Files.writeString(
                files.resolve("mine.txt"), Bytes.base64(AssetFile.read(file).data()));

        assertRefused(() -> notarising(chair, showing(credential, BILL))).hasMessageContaining("published for nothing");
        Path pasted = Files.writeString(files.resolve("pasted.txt"), "\u200B" + Files.readString(file));
        for (Path copy : List.of(file, encoded, pasted)) {
            assertThat(Credential.read(copy).claims()).isEqualTo(credential.claims());
            assertRefused(() -> notarising(chair, plain(info, AssetFile.read(copy))))
                    .hasMessageContaining("would publish every claim");
        }
    }

    @Test
    void capBelowTheFeeIsRefused() {
        Notarisation stingy = new Notarisation(
                openInfo(AssetType.INVOICE),
                BILL,
                Optional.empty(),
                Optional.of(ucau(299_999_999)),
                Optional.empty(),
                Optional.empty());

        assertRefused(() -> notarising(chair, stingy)).hasMessageContaining("300 CAU, which is over the cap");
    }

    @Test
    void copyInOtherBytesIsAnotherAssetAndSaysSo() {
        Uint64 info = openInfo(AssetType.INVOICE);
        home.submit(notarising(chair, plain(info, BILL)));
        AssetFile mailed = file(BILL.data().toStringUtf8() + "\r\n");

        assertThat(session.notary().check(mailed).summary())
                .contains("It is not notarised", BILL.id().toString(), "exact bytes");
        assertThat(notes(notarising(chair, plain(info, mailed)), Note.Level.WARNING))
                .anyMatch(note -> note.contains("same text is notarised already"));
        assertRefused(() -> notarising(chair, plain(info, BILL))).hasMessageContaining("notarised already");
        assertRefused(() -> notarising(
                        chair, plain(info, file("\uFEFF" + BILL.data().toStringUtf8()))))
                .hasMessageContaining("byte-order mark");
    }

    @Test
    void updateKeepsTheStatusThatItDoesNotName() {
        AssetFile own = invoice("a1", "1", chair.address());
        home.submit(notarising(chair, plain(openInfo(AssetType.INVOICE), own)));
        InvoiceChange pledge = new InvoiceChange(
                Optional.of(InvoiceChange.status("collateralised")),
                Optional.empty(),
                Optional.of(treasurer.address()),
                "",
                "");
        InvoiceChange sale = new InvoiceChange(Optional.empty(), Optional.of(RECIPIENT), Optional.empty(), "", "");

        order(chair, orders -> orders.update(own.id(), pledge));
        assertRefused(() -> order(treasurer, orders -> orders.update(own.id(), sale)))
                .hasMessageContaining("Only its owner, chair");
        order(chair, orders -> orders.update(own.id(), sale));

        assertThat(session.notary().check(own).asset().orElseThrow())
                .extracting(Asset::owner, Asset::status)
                .containsExactly(RECIPIENT, "collateralised");
    }

    private static List<String> claimsIn(UnsignedTx transaction) {
        return Claim.allOf(SdJwt.parse(
                        PresentationOption.in(transaction.options().get(0)).orElseThrow()))
                .stream()
                .map(Claim::name)
                .toList();
    }
}
