package org.caucus.engine.notary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.sdjwt.Credentials.recorded;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.notary.PresentationOption;
import org.caucus.protocol.sdjwt.Credentials;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PresentationsTest extends NotaryChain {

    private static final Any EMPTY = Anys.of("/d.vcv.v1.VerifiablePresentation", ByteString.EMPTY);
    private static final Any GOOD = PresentationOption.of(recorded("caller"));

    @BeforeEach
    void requireBothPresentations() {
        registerRoutes();
        enrich(ALICE);
        by(OPERATOR, invoices().setCallerRouteAndAdditionalReq(route(1)).setAssetRouteAndAdditionalReq(route(1)))
                .succeeds();
    }

    @Test
    void callersPresentationTravelsInTheOptionOfItsMessage() {
        Call call = chain.call(
                ALICE, TestChain.payment(ALICE, BOB, 1), from(ALICE, invoice()), TestChain.payment(ALICE, BOB, 1));

        assertTurnedAway(signed(call, GOOD), ErrorCode.VP_MISSING, "message index: 1");
        assertTurnedAway(
                signed(call, EMPTY, GOOD, EMPTY, EMPTY), ErrorCode.INVALID_REQUEST, "more presentations than messages");
        assertTurnedAway(
                signed(call, Anys.of("/other.Option", ByteString.EMPTY), GOOD),
                ErrorCode.UNKNOWN_EXTENSION,
                "/other.Option");
        assertTurnedAway(
                signed(call, EMPTY, Anys.of(EMPTY.getTypeUrl(), Bytes.fromHex("ff"))), ErrorCode.TX_DECODE, "protobuf");

        assertThat(chain.deliver(signed(call, PresentationOption.of(Bytes.utf8("not needed")), GOOD))
                        .outcome())
                .isEqualTo(Outcome.OK);
        assertThat(asset(ID).hasAssetInvoice()).isTrue();
    }

    @Test
    void presentationInsideTheMessageCountsOnlyIfTheOptionIsEmpty() {
        Call call = by(ALICE, invoice().setCallerPresentation(recorded("caller")));

        assertTurnedAway(
                signed(call, PresentationOption.of(recorded("callerForged"))),
                ErrorCode.VP_VERIFICATION_FAILED,
                "SignatureInvalid");
        assertThat(chain.deliver(signed(call, EMPTY)).outcome()).isEqualTo(Outcome.OK);
    }

    @Test
    void badCallerIsKeptOutOfTheBlockAndPaysNothing() {
        Map.of(
                        "callerForged", "SignatureInvalid",
                        "callerExpired", "PresentationExpired",
                        "callerEarly", "PresentationNotYetValid",
                        "callerRevoked", "IdxRevoked",
                        "callerMismatched", "CriterionValueFailed: The claim notaryinfoid must be equal to 1",
                        "callerUntrusted", "PubKeyNotFound",
                        "callerWithholding", "DisclosedClaimNotFound: The claim role")
                .forEach((name, words) -> {
                    assertTurnedAway(
                            signed(by(ALICE, invoice()), PresentationOption.of(recorded(name))),
                            ErrorCode.VP_VERIFICATION_FAILED,
                            "caller's presentation: " + words);
                    assertTurnedAway(
                            signed(by(ALICE, invoice().setCallerPresentation(recorded(name)))),
                            ErrorCode.VP_VERIFICATION_FAILED,
                            words);
                });
    }

    @Test
    void badAssetCostsItsGasButNoNotaryFee() {
        Map.of(
                        "assetForged", "SignatureInvalid",
                        "assetExpired", "PresentationExpired",
                        "assetRevoked", "IdxRevoked",
                        "assetMismatched", "CriterionValueFailed: The claim assetid",
                        "caller", "DisclosedClaimNotFound: The claim assetid")
                .forEach((name, words) -> assertFails(
                        withAsset(recorded(name)), ErrorCode.VP_VERIFICATION_FAILED, "asset's presentation: " + words));
        assertFails(withAsset(ByteString.EMPTY), ErrorCode.VP_MISSING, "asset's presentation");
    }

    @Test
    void hostileBytesFailCleanly() {
        String nested = "e30."
                + Base64.getUrlEncoder().encodeToString("[".repeat(21_000).getBytes(UTF_8)) + ".~";

        assertFails(withAsset(Bytes.utf8(nested)), ErrorCode.VP_VERIFICATION_FAILED, "nested over 64");
        assertFails(withAsset(Bytes.fromHex("fffe002e802ec07e")), ErrorCode.VP_VERIFICATION_FAILED, "not base64url");
        assertFails(
                withAsset(Bytes.utf8(Credentials.AGE_30 + "~".repeat(29_000))),
                ErrorCode.VP_VERIFICATION_FAILED,
                "DisclosureInvalid");
        assertTurnedAway(
                signed(by(ALICE, invoice()), PresentationOption.of(Bytes.utf8("~".repeat(300_000)))),
                ErrorCode.VP_VERIFICATION_FAILED,
                "PresentationTooLarge");
    }

    @Test
    void boundPresentationServesOnlyItsSubject() {
        by(OPERATOR, documents().setCallerRouteAndAdditionalReq(route(2)).setBindSender(true))
                .succeeds();
        MsgNotarise.Builder message = notarising(INVOICE)
                .setNotaryInfoId(2)
                .setCallerPresentation(Credentials.issued("{'notaryinfoid':2,'sub':'%s'}", ALICE));

        assertTurnedAway(signed(by(BOB, message)), ErrorCode.VP_VERIFICATION_FAILED, "The claim sub must be");
        by(ALICE, message).succeeds();
    }

    @Test
    void contractMustBringItsOwnPresentationAndItMustStillHold() {
        Address wallet = chain.instantiate(ALICE, "wallet", "{'admins':['%s'],'mutable':false}", ALICE)
                .paying(INVOICE_FEE)
                .created();
        long soon = chain.clock().instant().plus(Duration.ofHours(1)).getEpochSecond();
        ByteString brief = Credentials.issued("{'notaryinfoid':1,'role':'supplier','idx':1,'exp':%d}", soon);
        chain.pass(Duration.ofHours(2));

        assertOutcome(
                chain.deliver(signed(through(wallet, invoice()), GOOD)).outcome(),
                ErrorCode.VP_MISSING,
                "caller's presentation");
        assertFails(
                through(wallet, invoice().setCallerPresentation(brief)),
                ErrorCode.VP_VERIFICATION_FAILED,
                "PresentationExpired");
        through(wallet, invoice().setCallerPresentation(recorded("caller"))).succeeds();

        assertThat(asset(ID).getAssetInvoice().getOwner()).isEqualTo(wallet.toString());
        assertThat(chain.balance(wallet)).isZero();
    }

    @Test
    void routeSetEarlierInTheSameTransactionIsNotEvaded() {
        Message registration = from(ALICE, documents().setCallerRouteAndAdditionalReq(route(1)));
        Call call =
                chain.call(ALICE, registration, from(ALICE, notarising(INVOICE).setNotaryInfoId(2)));

        assertFails(call, ErrorCode.VP_MISSING, "message index: 1");
        assertThat(chain.deliver(signed(call, EMPTY, PresentationOption.of(recorded("callerMismatched"))))
                        .outcome())
                .isEqualTo(Outcome.OK);
    }

    @Test
    void routeDeletedOnTheVerifierFailsRatherThanSkipsTheCheck() {
        chain.execute(OPERATOR, verifier, "{'update':{'app_addr':'%s','route_id':1}}", OPERATOR)
                .succeeds();

        assertTurnedAway(signed(by(ALICE, invoice()), GOOD), ErrorCode.VP_VERIFICATION_FAILED, "RouteNotRegistered");
    }

    @Test
    void simulationCountsTheSameGas() {
        ByteString transaction = signed(by(ALICE, invoice()), GOOD);

        long simulated = chain.query(
                        Endpoints.SIMULATE,
                        SimulateRequest.newBuilder().setTxBytes(transaction).build())
                .getGasInfo()
                .getGasUsed();

        assertThat(chain.deliver(transaction).gasUsed()).isEqualTo(simulated);
    }

    private static MsgNotarise.Builder invoice() {
        return notarising(INVOICE).setVerifierInput(recorded("asset"));
    }

    private Call withAsset(ByteString presentation) {
        return by(ALICE, invoice().setCallerPresentation(recorded("caller")).setVerifierInput(presentation));
    }

    private Call through(Address wallet, MsgNotarise.Builder message) {
        return chain.execute(
                ALICE,
                wallet,
                "{'execute':{'msgs':[{'stargate':{'type_url':'/d.notary.v1.MsgNotarise','value':'%s'}}]}}",
                Bytes.base64(from(wallet, message).toByteString()));
    }

    private static ByteString signed(Call call, Any... options) {
        SignDoc plain = call.draft().signDoc(call.sender().publicKey());
        ByteString body = Protobuf.parse(TxBody.parser(), plain.getBodyBytes()).toBuilder()
                .addAllExtensionOptions(List.of(options))
                .build()
                .toByteString();
        return TxRaw.newBuilder()
                .setBodyBytes(body)
                .setAuthInfoBytes(plain.getAuthInfoBytes())
                .addSignatures(call.sender()
                        .sign(plain.toBuilder().setBodyBytes(body).build().toByteString()))
                .build()
                .toByteString();
    }

    /** No fee is taken and no sequence used. */
    private void assertTurnedAway(ByteString transaction, ErrorCode code, String words) {
        List<KvStore.Entry> before = chain.state("");

        assertOutcome(chain.sandbox().broadcast(transaction), code, words);
        assertThat(chain.state("")).isEqualTo(before);
    }
}
