package org.caucus.engine.notary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.notary.AssetDocument;
import org.caucus.cosmos.proto.notary.AssetInvoice;
import org.caucus.cosmos.proto.notary.Currency;
import org.caucus.cosmos.proto.notary.CurrencyValue;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetRequest;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetsRequest;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetsResponse;
import org.caucus.cosmos.proto.notary.MsgNotariseResponse;
import org.caucus.cosmos.proto.notary.MsgUpdateNotarisedAsset;
import org.caucus.cosmos.proto.notary.NotarisedAsset;
import org.caucus.cosmos.proto.notary.NotarisedAssetEntry;
import org.caucus.cosmos.proto.notary.Status;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.NotaryEndpoints;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NotarisingTest extends NotaryChain {

    private static final String SMALL = "{'odp_hash':'00','currency_value':{'currency':%s,'value':'1'}%s}";

    @BeforeEach
    void registerOneOfEachType() {
        by(OPERATOR, invoices()).succeeds();
        by(OPERATOR, documents()).succeeds();
    }

    @Test
    void senderPaysTheFeeAndItIsBurned() {
        enrich(ALICE);
        long balance = chain.balance(ALICE);
        long supply = chain.supply();

        TxResult result =
                by(ALICE, notarising(INVOICE).setOwner(BOB.toString())).succeeds();

        assertThat(chain.balance(ALICE)).isEqualTo(balance - INVOICE_FEE - TestChain.FEE);
        assertThat(chain.balance(BOB)).isEqualTo(TestChain.GIFT);
        assertThat(chain.balance(MODULE)).isZero();
        assertThat(chain.supply()).isEqualTo(supply - INVOICE_FEE);
        assertThat(response(result, MsgNotariseResponse.parser()))
                .isEqualTo(MsgNotariseResponse.newBuilder()
                        .setNotaryInfoId(1)
                        .setAssetTypeId(1)
                        .setNotarisedAssetId(ID)
                        .build());
        assertThat(Call.eventsOf(result, "d.notary.v1.EventNotarise").stream()
                        .map(event -> Call.spelled(event).replace('"', '\'')))
                .containsExactly(
                        "d.notary.v1.EventNotarise: data_hash='%s' fee_burnt={'amount':'2126062500','denom':'ucau'} id='1' notarised_asset_id='%s' msg_index=0"
                                .formatted(HASH, ID));
        assertThat(asset(ID))
                .isEqualTo(asset(HASH))
                .isEqualTo(NotarisedAsset.newBuilder()
                        .setAssetInvoice(AssetInvoice.newBuilder()
                                .setOwner(BOB.toString())
                                .setStatus(Status.NOTARISED)
                                .setOdpHash("00")
                                .setCurrencyValue(CurrencyValue.newBuilder()
                                        .setCurrency(Currency.USD)
                                        .setValue("1000.50"))
                                .setNotariseProxy(ALICE.toString()))
                        .setNotaryInfoId(1)
                        .setHeight(result.height())
                        .build());
    }

    @Test
    void feeNeedsFundsAndRespectsItsCap() {
        assertFails(by(ALICE, notarising(INVOICE)), ErrorCode.INSUFFICIENT_FUNDS, "2126062500ucau");
        enrich(ALICE);

        assertFails(capped(0, "ucau"), ErrorCode.FEE_EXCEEDS_MAX, "the maximum 0ucau");
        assertFails(capped(INVOICE_FEE - 1, "ucau"), ErrorCode.FEE_EXCEEDS_MAX, "the fee is 2126062500ucau");
        assertFails(capped(INVOICE_FEE, "uatom"), ErrorCode.INVALID_COINS, "must be in ucau");
        capped(INVOICE_FEE, "ucau").succeeds();
    }

    @Test
    void documentIsAnyBytesUpToTheLimitAndIsFree() {
        ByteString largest = ByteString.copyFrom(new byte[65_536]);

        assertFails(by(ALICE, notarising(ByteString.EMPTY).setNotaryInfoId(2)), ErrorCode.INVALID_ASSET_DATA, "has 0");
        assertFails(
                by(ALICE, notarising(largest.concat(Bytes.utf8("x"))).setNotaryInfoId(2)),
                ErrorCode.INVALID_ASSET_DATA,
                "has 65537");
        by(BOB, notarising(largest).setNotaryInfoId(2)).succeeds();

        assertThat(chain.balance(BOB)).isEqualTo(TestChain.GIFT - TestChain.FEE);
        assertThat(asset(AssetId.of(largest)).getAssetDocument())
                .isEqualTo(AssetDocument.newBuilder()
                        .setOwner(BOB.toString())
                        .setStatus(Status.NOTARISED)
                        .build());
    }

    @Test
    void idIsTakenAcrossAllNotaryInfos() {
        by(BOB, notarising(INVOICE).setNotaryInfoId(2)).succeeds();

        assertFails(by(ALICE, notarising(INVOICE)), ErrorCode.ASSET_ALREADY_NOTARISED, "under notary info 2");
    }

    @Test
    void badInvoiceIsRefused() {
        assertFails(by(ALICE, notarising(Bytes.utf8("%PDF"))), ErrorCode.INVALID_ASSET_DATA, "not an invoice");
        assertFails(by(ALICE, notarising(json(SMALL, "'CHF'", ""))), ErrorCode.UNKNOWN_CURRENCY, "CHF");
        assertFails(by(ALICE, notarising(json(SMALL, 0, ""))), ErrorCode.UNKNOWN_CURRENCY, "currency 0");
        assertFails(
                by(ALICE, notarising(json(SMALL, 1, ",'owner':'" + BOB + "'"))),
                ErrorCode.INVALID_ASSET_DATA,
                "as its owner");
        assertFails(
                by(ALICE, notarising(json(SMALL, 1, ",'operator_proxy':'" + TestChain.FOREIGN + "'"))),
                ErrorCode.INVALID_ASSET_DATA,
                "caucus");
        assertFails(by(ALICE, notarising(INVOICE).setOwner("bob")), ErrorCode.INVALID_ADDRESS, "owner");
    }

    @Test
    void assetsAreListedInPages() {
        Stream.of("a", "b", "c")
                .forEach(text -> by(ALICE, notarising(Bytes.utf8(text)).setNotaryInfoId(2))
                        .succeeds());

        GetNotarisedAssetsResponse first = assets(PageRequest.newBuilder().setLimit(2));
        GetNotarisedAssetsResponse rest =
                assets(PageRequest.newBuilder().setKey(first.getPagination().getNextKey()));

        assertThat(first.getNotarisedAssetsCount()).isEqualTo(2);
        assertThat(rest.getNotarisedAssetsList())
                .extracting(NotarisedAssetEntry::getAssetId)
                .containsExactly("did:dchain:notary:ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb");
        assertOutcome(
                chain.attempt(
                                NotaryEndpoints.ASSET,
                                GetNotarisedAssetRequest.newBuilder()
                                        .setAssetId(ID)
                                        .build())
                        .outcome(),
                ErrorCode.KEY_NOT_FOUND,
                "is not notarised");
    }

    @Test
    void ownerUpdatesAnythingAndTheOperatorTheStatusAndCollateral() {
        ByteString data = json(
                SMALL, 1, ",'operator_proxy':'%s','expiration':99,'invoice_hash':'h','number':'A-1'".formatted(BOB));
        AssetId id = AssetId.of(data);
        by(ALICE, notarising(data)).succeeds();

        assertFails(update(CAROL, id, "{'status':1}"), ErrorCode.NOTARY_UNAUTHORIZED, "only the owner");
        for (String field : List.of("owner", "operator_proxy", "issuance_id")) {
            assertFails(
                    update(BOB, id, "{'status':1,'%s':'%s'}", field, CAROL),
                    ErrorCode.NOTARY_UNAUTHORIZED,
                    "only the owner");
        }
        assertThat(update(BOB, id, "{'status':'COLLATERALISED','collateral_ref':'loan'}")
                        .events())
                .containsExactly("d.notary.v1.EventUpdateNotarisedAsset: notarised_asset_id=\"" + id + "\"");
        update(ALICE, id, "{'status':3,'owner':'%s','issuance_id':'7','collateral_ref':''}", CAROL)
                .succeeds();

        assertThat(asset(id).getAssetInvoice())
                .extracting(
                        AssetInvoice::getStatus,
                        AssetInvoice::getOwner,
                        AssetInvoice::getOperatorProxy,
                        AssetInvoice::getIssuanceId,
                        AssetInvoice::getCollateralRef,
                        AssetInvoice::getExpiration,
                        AssetInvoice::getInvoiceHash)
                .containsExactly(Status.MATURED, CAROL.toString(), BOB.toString(), "7", "loan", 99L, "h");
        assertFails(update(ALICE, id, "{'status':1}"), ErrorCode.NOTARY_UNAUTHORIZED, "only the owner");
        assertFails(update(CAROL, id, "{}"), ErrorCode.INVALID_ASSET_DATA, "status");
        assertFails(update(CAROL, id, "{'status':0}"), ErrorCode.INVALID_ASSET_DATA, "status 0");
        assertFails(
                update(CAROL, id, "{'status':1,'owner':'%s'}", TestChain.FOREIGN), ErrorCode.INVALID_ADDRESS, "owner");
    }

    @Test
    void onlyANotarisedInvoiceCanBeUpdated() {
        assertFails(update(ALICE, ID, "{'status':3}"), ErrorCode.ASSET_NOT_FOUND, ID);
        by(ALICE, notarising(INVOICE).setNotaryInfoId(2)).succeeds();
        assertFails(update(ALICE, ID, "{'status':3}"), ErrorCode.INVALID_REQUEST, "only an invoice");
    }

    private Call capped(long amount, String denom) {
        return by(
                ALICE,
                notarising(INVOICE).setMaxNotariseFee(Coin.of(amount, denom).toProto()));
    }

    private Call update(Person sender, Object id, String data, Object... values) {
        return by(
                sender,
                MsgUpdateNotarisedAsset.newBuilder()
                        .setNotarisedAssetId(id.toString())
                        .setNewAssetData(json(data, values)));
    }

    private GetNotarisedAssetsResponse assets(PageRequest.Builder page) {
        return chain.query(
                NotaryEndpoints.ASSETS,
                GetNotarisedAssetsRequest.newBuilder().setPagination(page).build());
    }
}
