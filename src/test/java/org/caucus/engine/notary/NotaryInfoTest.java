package org.caucus.engine.notary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.Message;
import java.io.InputStream;
import java.nio.file.Files;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.SandboxControls;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.notary.GetCurrencyConversionRateRequest;
import org.caucus.cosmos.proto.notary.GetEurPriceInUdtRequest;
import org.caucus.cosmos.proto.notary.GetNotarisationFeeRateRequest;
import org.caucus.cosmos.proto.notary.GetNotaryInfoByIdRequest;
import org.caucus.cosmos.proto.notary.GetNotaryInfoByIdResponse;
import org.caucus.cosmos.proto.notary.GetNotaryInfoNextIdRequest;
import org.caucus.cosmos.proto.notary.ListNotaryInfosRequest;
import org.caucus.cosmos.proto.notary.MsgRegisterNotaryInfoResponse;
import org.caucus.cosmos.proto.notary.MsgRemoveNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgSetCurrencyConversionRate;
import org.caucus.cosmos.proto.notary.MsgSetEurPriceInUdt;
import org.caucus.cosmos.proto.notary.MsgSetNotarisationFeeRate;
import org.caucus.cosmos.proto.notary.MsgUpdateAdmin;
import org.caucus.cosmos.proto.notary.MsgUpdateVerifierRoutes;
import org.caucus.cosmos.proto.notary.NotaryInfoEntry;
import org.caucus.cosmos.proto.notary.QueryGetAuthorityRequest;
import org.caucus.cosmos.proto.vcv.Criterion;
import org.caucus.cosmos.proto.vcv.NumberCriterion;
import org.caucus.cosmos.proto.vcv.ReqAttr;
import org.caucus.cosmos.proto.vcv.RouteAndAdditionalReq;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.caucus.protocol.notary.NotaryEndpoints;
import org.caucus.protocol.sdjwt.Credentials;
import org.junit.jupiter.api.Test;

class NotaryInfoTest extends NotaryChain {

    @Test
    void senderIsTheAdminUnlessAnotherIsNamed() {
        assertThat(by(ALICE, invoices()).events())
                .containsExactly(
                        "d.notary.v1.EventRegisterNotaryInfo: asset_type_id=\"1\" id=\"1\" notary_info_admin=\"" + ALICE
                                + "\"");
        TxResult second =
                by(ALICE, documents().setNotaryInfoAdmin(BOB.toString())).succeeds();

        assertThat(response(second, MsgRegisterNotaryInfoResponse.parser()).getNotaryInfoId())
                .isEqualTo(2);
        assertThat(listed(ListNotaryInfosRequest.newBuilder())).containsExactly(1L, 2L);
        assertThat(listed(ListNotaryInfosRequest.newBuilder().setAdmin(BOB.toString())))
                .containsExactly(2L);
        assertThat(listed(ListNotaryInfosRequest.newBuilder()
                        .setPagination(PageRequest.newBuilder().setLimit(1))))
                .containsExactly(1L);
    }

    @Test
    void registrationIsChecked() {
        registerRoutes();
        RouteAndAdditionalReq.Builder otherType = route(1);
        otherType.getRouteBuilder().setVerifierType("anoncreds");

        assertFails(by(ALICE, invoices().setAssetTypeId(3)), ErrorCode.UNKNOWN_ASSET_TYPE, "id 3");
        assertFails(by(ALICE, invoices().setNotaryInfoAdmin(TestChain.FOREIGN)), ErrorCode.INVALID_ADDRESS, "admin");
        assertFails(by(ALICE, invoices().setBindSender(true)), ErrorCode.INVALID_REQUEST, "needs a caller route");
        assertFails(
                by(ALICE, invoices().setCallerRouteAndAdditionalReq(route(3))),
                ErrorCode.VP_ROUTE_NOT_FOUND,
                "caller route");
        assertFails(
                by(ALICE, invoices().setAssetRouteAndAdditionalReq(otherType)),
                ErrorCode.VP_ROUTE_NOT_FOUND,
                "asset route: no verifier of type anoncreds");
        assertFails(
                by(ALICE, invoices().setAssetRouteAndAdditionalReq(route(1).clearRoute())),
                ErrorCode.INVALID_REQUEST,
                "route is missing");
        assertFails(
                requiring("a", Criterion.newBuilder().setString("x").setBoolean(true)),
                ErrorCode.INVALID_REQUEST,
                "more than one criterion");
        assertFails(
                requiring(
                        "a",
                        Criterion.newBuilder()
                                .setNumber(NumberCriterion.newBuilder().setOperator(">"))),
                ErrorCode.INVALID_REQUEST,
                "An operator is");
        assertFails(requiring("a", Criterion.newBuilder().setExpires(true)), ErrorCode.INVALID_REQUEST, "cw_exp");
        assertFails(requiring("", Criterion.newBuilder()), ErrorCode.INVALID_REQUEST, "name of a claim");
    }

    @Test
    void additionalRequirementWithNothingSetMeansFalse() {
        registerRoutes();
        requiring("banned", Criterion.newBuilder()).succeeds();
        String claims = "{'assetid':'%s','banned':%s}";

        assertFails(
                by(BOB, notarising(INVOICE).setVerifierInput(Credentials.issued(claims, ID, true))),
                ErrorCode.VP_VERIFICATION_FAILED,
                "banned must be false");
        by(BOB, notarising(INVOICE).setVerifierInput(Credentials.issued(claims, ID, false)))
                .succeeds();
    }

    @Test
    void updateReplacesTheGivenRouteAndKeepsTheOther() {
        registerRoutes();
        by(ALICE, invoices().setCallerRouteAndAdditionalReq(route(1))).succeeds();
        MsgUpdateVerifierRoutes.Builder update =
                MsgUpdateVerifierRoutes.newBuilder().setNotaryInfoId(1);
        String spelled = json(
                        "{'criterion_k_vs':[],'route':{'app_addr':'%s','route_id':'2','verifier_type':'sdjwt'}}",
                        OPERATOR)
                .toStringUtf8();

        assertFails(by(ALICE, update), ErrorCode.INVALID_REQUEST, "give a caller route");
        assertFails(
                by(ALICE, update.setCallerRouteAndAdditionalReq(route(3))), ErrorCode.VP_ROUTE_NOT_FOUND, "route 3");
        assertFails(
                by(BOB, update.setCallerRouteAndAdditionalReq(route(2))),
                ErrorCode.NOTARY_UNAUTHORIZED,
                "not the admin");
        assertThat(by(ALICE, update).events())
                .containsExactly(
                        "d.notary.v1.EventUpdateNotaryInfo: asset_route_and_additional_req=null caller_route_and_additional_req="
                                + spelled + " id=\"1\"");
        by(ALICE, update.clearCallerRouteAndAdditionalReq().setAssetRouteAndAdditionalReq(route(1)))
                .succeeds();

        GetNotaryInfoByIdResponse told = chain.query(
                NotaryEndpoints.INFO,
                GetNotaryInfoByIdRequest.newBuilder().setId(1).build());
        assertThat(told.getNotaryInfo().getAssetRouteAndAdditionalReq()).isEqualTo(route(1).build());
        assertThat(told.getVcvRouteAndAdditionalReq())
                .isEqualTo(told.getNotaryInfo().getCallerRouteAndAdditionalReq())
                .isEqualTo(route(2).build());
    }

    @Test
    void handOverIsAtOnce() {
        by(ALICE, invoices()).succeeds();
        MsgUpdateAdmin.Builder handOver = MsgUpdateAdmin.newBuilder().setNotaryInfoId(1);

        assertFails(by(ALICE, handOver), ErrorCode.INVALID_ADDRESS, "new admin");
        assertThat(by(ALICE, handOver.setNewAdmin(BOB.toString())).events())
                .containsExactly(
                        "d.notary.v1.EventUpdateNotaryInfoAdmin: id=\"1\" new_notary_info_admin=\"" + BOB + "\"");
        assertFails(by(ALICE, handOver), ErrorCode.NOTARY_UNAUTHORIZED, "not the admin");
    }

    @Test
    void removalKeepsTheAssetsAndItsIdIsNotUsedAgain() {
        by(ALICE, documents()).succeeds();
        by(BOB, notarising(INVOICE)).succeeds();
        MsgRemoveNotaryInfo.Builder removal = MsgRemoveNotaryInfo.newBuilder().setNotaryInfoId(1);

        assertFails(by(BOB, removal), ErrorCode.NOTARY_UNAUTHORIZED, "not the admin");
        assertThat(by(ALICE, removal).events()).containsExactly("d.notary.v1.EventDeleteNotaryInfo: id=\"1\"");

        assertFails(by(BOB, notarising(Bytes.utf8("more"))), ErrorCode.NOTARY_INFO_NOT_FOUND, "id 1");
        assertThat(asset(ID).getNotaryInfoId()).isEqualTo(1);
        assertThat(chain.query(NotaryEndpoints.NEXT_ID, GetNotaryInfoNextIdRequest.getDefaultInstance())
                        .getNextId())
                .isEqualTo(2);
        assertOutcome(
                chain.attempt(
                                NotaryEndpoints.INFO,
                                GetNotaryInfoByIdRequest.newBuilder().setId(1).build())
                        .outcome(),
                ErrorCode.KEY_NOT_FOUND,
                "no notary info 1");
    }

    @Test
    void onlyTheAuthoritySetsTheFigures() {
        assertThat(figures()).containsExactly("1", "0.85", "0.87", "250000000", "0.01");
        assertThat(chain.query(NotaryEndpoints.AUTHORITY, QueryGetAuthorityRequest.getDefaultInstance())
                        .getAuthority())
                .isEqualTo(DerivedAddresses.module("caucus", "gov").toString());
        chain.sandbox().grantRole(SandboxControls.Role.NOTARY_AUTHORITY, ALICE.address());

        for (Message.Builder change : List.of(rate("USD", "2"), price("10"), feeRate("0.5"))) {
            assertFails(by(BOB, change), ErrorCode.NOTARY_UNAUTHORIZED, "not the notary's authority");
            by(ALICE, change).succeeds();
        }

        assertThat(figures()).containsExactly("1", "2", "0.87", "10", "0.5");
        by(ALICE, invoices()).succeeds();
        long supply = chain.supply();
        by(BOB, notarising(INVOICE)).succeeds();
        assertThat(supply - chain.supply()).isEqualTo(10_005);
    }

    @Test
    void figuresHaveBounds() {
        chain.sandbox().grantRole(SandboxControls.Role.NOTARY_AUTHORITY, ALICE.address());

        assertFails(by(ALICE, rate("CHF", "1")), ErrorCode.UNKNOWN_CURRENCY, "CHF");
        assertFails(by(ALICE, rate("EUR", "2")), ErrorCode.INVALID_REQUEST, "EUR stays 1");
        assertFails(by(ALICE, rate("USD", "0.0")), ErrorCode.INVALID_REQUEST, "above zero");
        assertFails(by(ALICE, rate("USD", "0." + "1".repeat(19))), ErrorCode.INVALID_REQUEST, "18 digits");
        assertFails(by(ALICE, price("0")), ErrorCode.INVALID_REQUEST, "above zero");
        assertFails(by(ALICE, price("1e6")), ErrorCode.INVALID_REQUEST, "not a decimal");
        assertFails(by(ALICE, feeRate("1.01")), ErrorCode.INVALID_REQUEST, "from 0 to 1");
        by(ALICE, feeRate("0")).succeeds();
        by(ALICE, invoices()).succeeds();
        by(BOB, notarising(INVOICE).setMaxNotariseFee(Coin.of(0, "ucau").toProto()))
                .succeeds();
    }

    @Test
    void olderFileGainsTheNotaryAndTheSameVerifier() throws Exception {
        chain.sandbox().close();
        Files.delete(chain.file());
        try (java.sql.Connection connection = DriverManager.getConnection("jdbc:sqlite:" + chain.file());
                Statement statement = connection.createStatement();
                InputStream dump = TestChain.class.getResourceAsStream("before-staking.sql")) {
            statement.executeUpdate(new String(dump.readAllBytes(), UTF_8));
        }

        chain.reopen();

        assertThat(verifierOf(chain)).isEqualTo(verifier);
        assertThat(figures()).containsExactly("1", "0.85", "0.87", "250000000", "0.01");
        by(ALICE, documents()).succeeds();
        by(ALICE, notarising(INVOICE)).succeeds();
        chain.reopen();
        assertThat(asset(HASH).getAssetDocument().getOwner()).isEqualTo(ALICE.toString());
    }

    private Call requiring(String attribute, Criterion.Builder criterion) {
        return by(
                ALICE,
                documents()
                        .setAssetRouteAndAdditionalReq(route(2).addCriterionKVs(ReqAttr.newBuilder()
                                .setAttribute(attribute)
                                .setCriterion(criterion))));
    }

    private List<Long> listed(ListNotaryInfosRequest.Builder request) {
        return chain.query(NotaryEndpoints.INFOS, request.build()).getEntriesList().stream()
                .map(NotaryInfoEntry::getId)
                .toList();
    }

    private Stream<String> figures() {
        return Stream.concat(
                Stream.of("EUR", "USD", "GBP")
                        .map(code -> chain.query(
                                        NotaryEndpoints.RATE,
                                        GetCurrencyConversionRateRequest.newBuilder()
                                                .setCurrency(code)
                                                .build())
                                .getRate()),
                Stream.of(
                        chain.query(NotaryEndpoints.EUR_PRICE, GetEurPriceInUdtRequest.getDefaultInstance())
                                .getPrice(),
                        chain.query(NotaryEndpoints.FEE_RATE, GetNotarisationFeeRateRequest.getDefaultInstance())
                                .getRate()));
    }

    private static Message.Builder rate(String currency, String rate) {
        return MsgSetCurrencyConversionRate.newBuilder().setCurrency(currency).setRate(rate);
    }

    private static Message.Builder price(String price) {
        return MsgSetEurPriceInUdt.newBuilder().setPrice(price);
    }

    private static Message.Builder feeRate(String rate) {
        return MsgSetNotarisationFeeRate.newBuilder().setRate(rate);
    }
}
