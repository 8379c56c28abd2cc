package org.caucus.wallet.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.cosmos.proto.compliance.MsgUpdateIssuerDetails;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.protocol.compliance.AdapterConfig;
import org.caucus.protocol.compliance.AdapterExecute;
import org.caucus.protocol.compliance.AdapterInstantiate;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.identity.Operator;
import org.caucus.wallet.identity.Verification;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrandsTest extends IssuerScenario {

    @Test
    void setUpIsOneTransactionThatOnlyAnOperatorCompletes() {
        PreparedTx<Filed> prepared =
                compliance.prepare(Errand.SET_UP_ISSUER.blank().with(Blanks.NAME, "Acme"), treasurer);
        Filed filed = home.submit(prepared);

        assertThat(prepared.review().risks()).isEmpty();
        assertThat(words(prepared))
                .contains(
                        "only treasurer (",
                        "Its code can never be replaced",
                        "Register the new adapter " + filed.issuer());
        assertThat(filed.summary()).contains("An operator must verify it");
        assertThat(compliance.register().issuers())
                .extracting(Issuer::address, Issuer::verified)
                .containsExactly(tuple(acme, true), tuple(filed.issuer(), false));
        assertThat(setUp("Acme", chair)).isNotEqualTo(acme);
    }

    @Test
    void firstStatusThatAppliesIsShown() {
        Filed issued = file(kyc(RECIPIENT, "1d"), chair);
        assertThat(status()).isEqualTo(Verification.Status.VALID);
        passDays(2);
        assertThat(status()).isEqualTo(Verification.Status.EXPIRED);
        file(about(Errand.UNVERIFY_ISSUER), chair);
        assertThat(status()).isEqualTo(Verification.Status.ISSUER_NOT_VERIFIED);
        file(revoking(issued), chair);
        assertThat(status()).isEqualTo(Verification.Status.REVOKED);
        file(about(Errand.REMOVE_ISSUER), chair);
        assertThat(status()).isEqualTo(Verification.Status.ISSUER_REMOVED);
    }

    @Test
    void operatorsUpdateKeepsTheCreatorAndWarnsOfTheLostStatus() {
        acme = setUp("Theirs", treasurer);
        file(about(Errand.VERIFY_ISSUER), chair);
        PreparedTx<Filed> update =
                compliance.prepare(about(Errand.UPDATE_ISSUER).with(Blanks.NAME, "Renamed"), chair);
        home.submit(update);

        assertThat(update.review().risks()).extracting(Risk::code).containsExactly(Risk.Code.LOST_VERIFICATION);
        assertThat(compliance.register().issuer(acme))
                .contains(new Issuer(
                        acme, "Renamed", "", "", "", "", treasurer.address().toString(), false));
    }

    @Test
    void updateFromElsewhereThatDropsTheCreatorIsFlagged() {
        Account account = twoOfThree();
        MsgUpdateIssuerDetails update = MsgUpdateIssuerDetails.newBuilder()
                .setSigner(account.wallet().toString())
                .setIssuer(acme.toString())
                .setDetails(IssuerDetails.newBuilder().setName("Acme"))
                .build();

        assertThat(risks(draft(account, chair, List.of(CosmosMsg.of(update))), Risk.Code.ADMIN_CHANGE))
                .singleElement()
                .asString()
                .contains("nobody can then change or remove");
    }

    @Test
    void ownerWhoIsNeitherCreatorNorOperatorRevokesThroughTheAdapter() {
        acme = instantiate(
                AdapterConfig.CODE_NAME,
                new AdapterInstantiate(treasurer.address(), null, null, null, null, null, null));
        file(about(Errand.CREATE_ISSUER).with(Blanks.NAME, "Theirs"), chair);
        file(about(Errand.VERIFY_ISSUER), chair);
        Filing revocation = revoking(file(kyc(RECIPIENT, ""), treasurer));

        assertRefused(() -> compliance.prepare(revocation, secretary))
                .hasMessageContaining("neither operator nor issuer creator");
        assertThat(compliance.likelySender(revocation, List.of(secretary.address(), treasurer.address())))
                .contains(treasurer.address());
        PreparedTx<Filed> prepared = compliance.prepare(revocation, treasurer);
        assertThat(words(prepared)).contains("Revoke the KYC verification of " + RECIPIENT, "through the adapter");
        home.submit(prepared);
        assertThat(status()).isEqualTo(Verification.Status.REVOKED);
    }

    @Test
    void signatureVerifiesTheKeysEthereumAddressAndNoOther() {
        home.caucus().keyring().add("one", NewKey.fromHex(Secret.of("00".repeat(31) + "01")));
        Proof proof = compliance.prove(compliance.proofRequest(acme), session.identity("one"));
        Filing filing = proof.filing()
                .with(Blanks.EVIDENCE, "orb")
                .with(Blanks.USER, "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf");

        assertThat(proof.caveat()).isPresent();
        assertRefused(() -> file(filing.with(Blanks.USER, "one"), chair))
                .hasMessageContaining("This is not the signature of");
        assertRefused(() -> file(filing.with(Blanks.ISSUER, setUp("Other", chair)), chair))
                .hasMessageContaining("This is not the signature of");
        assertRefused(() -> file(filing, treasurer)).hasMessageContaining("Only the issuer's owner");
        PreparedTx<Filed> prepared = compliance.prepare(filing, chair);
        assertThat(words(prepared))
                .contains("It fails unless this signature is that user's", "checks neither the evidence");
        assertThat(home.submit(prepared).user()).isEqualTo(proof.user());
    }

    @Test
    void ethereumStyleKeyIsVerifiedAtItsOwnAddress() {
        Identity key = home.caucus().keyring().identity(session.network().withKeys(KeyStyle.ETHERMINT), "treasurer");
        Proof proof = compliance.prove(compliance.proofRequest(acme), key);

        assertThat(proof.user()).isEqualTo(key.address());
        assertThat(proof.caveat()).isEmpty();
    }

    @Test
    void proofThatNamesNoUserIsOpenedToWhoeverItRecovers() {
        Proof proof = compliance.prove(compliance.proofRequest(acme), treasurer);
        CosmosMsg bare = CosmosMsg.execute(
                acme, new AdapterExecute.MarkAsVerified(proof.signature(), Bytes.utf8("x"), "", null));

        assertThat(words(draft(twoOfThree(), chair, List.of(bare))))
                .contains("Give " + proof.user() + " a verification (humanity)", "It names no user");
    }

    @Test
    void accountRunsEveryErrandByProposalAndEachIsPutIntoWords() {
        Account account = twoOfThree();
        Consumer<Filing> enact = filing -> {
            Composition composition = new Composition(
                    "A motion", "", List.of(new TypedAction(filing.errand().id(), filing.texts(), null)));
            List<CosmosMsg> messages = session.composer()
                    .draft(composition, session.composer().context(account))
                    .messages();
            assertThat(risks(draft(account, chair, messages), Risk.Code.UNDECODED))
                    .isEmpty();
            enact(account, messages);
        };
        file(Errand.ADD_OPERATOR.blank().with(Blanks.OPERATOR, "Treasury"), chair);

        enact.accept(about(Errand.REMOVE_ISSUER));
        enact.accept(Errand.SET_UP_ISSUER.blank().with(Blanks.NAME, "Ours"));
        acme = compliance.register().issuers().get(0).address();
        enact.accept(kyc(RECIPIENT, ""));
        enact.accept(
                compliance.prove(compliance.proofRequest(acme), chair).filing().with(Blanks.EVIDENCE, "x"));
        enact.accept(about(Errand.UPDATE_ISSUER).with(Blanks.NAME, "Renamed"));
        enact.accept(about(Errand.VERIFY_ISSUER));
        assertThat(status()).isEqualTo(Verification.Status.VALID);
        enact.accept(about(Errand.UNVERIFY_ISSUER));
        enact.accept(Errand.REVOKE_VERIFICATION
                .blank()
                .with(
                        Blanks.ID,
                        Bytes.base64(compliance
                                .register()
                                .verifications(RECIPIENT)
                                .get(0)
                                .id())));
        enact.accept(
                Errand.CREATE_ISSUER.blank().with(Blanks.ISSUER, "secretary").with(Blanks.NAME, "Plain"));
        enact.accept(Errand.ADD_OPERATOR.blank().with(Blanks.OPERATOR, "secretary"));
        enact.accept(Errand.REMOVE_OPERATOR.blank().with(Blanks.OPERATOR, "secretary"));

        assertThat(status()).isEqualTo(Verification.Status.REVOKED);
        assertThat(compliance.register().issuers()).extracting(Issuer::name).containsExactly("Plain", "Renamed");
        assertThat(compliance.register().operators().orElseThrow())
                .containsExactlyInAnyOrder(new Operator(chair.address(), true), new Operator(account.wallet(), false));
    }

    @Test
    void dayCountsToItsEnd() {
        file(kyc(RECIPIENT, "2099-12-31"), chair);

        assertThat(compliance.register().verifications(RECIPIENT).get(0).expires())
                .isEqualTo("2099-12-31T23:59:59Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            expires  | 2001-01-01                                 | That day is over
            expires  | 2200-01-01                                 | February 2106
            expires  | 2030-02-30                                 | Write a day
            expires  | soon                                       | Write a length of time
            type     | passport                                   | Choose one of kyc
            evidence | ' '                                        | needs some evidence
            user     | 0x7e5F4552091A69125d5DfCb7b8C2659029395Bdf | wrong checksum
            user     | 0x7E5F                                     | exactly 40
            issuer   | ' '                                        | Choose an issuer
            """)
    void badTextIsRefusedUnderItsName(String blank, String text, String complaint) {
        Map<String, String> texts = new HashMap<>(kyc(RECIPIENT, "").texts());
        texts.put(blank, text);

        assertRefused(() -> file(new Filing(Errand.ISSUE_VERIFICATION, texts), chair))
                .hasMessageStartingWith(blank + ": ")
                .hasMessageContaining(complaint);
    }

    private Verification.Status status() {
        return compliance.register().dossier(RECIPIENT).verifications().get(0).status();
    }
}
