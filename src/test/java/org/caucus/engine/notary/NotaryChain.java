package org.caucus.engine.notary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.Literals.base64;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.proto.abci.TxMsgData;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetRequest;
import org.caucus.cosmos.proto.notary.GetNotaryInfoByIdRequest;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.cosmos.proto.notary.MsgRegisterNotaryInfo;
import org.caucus.cosmos.proto.notary.NotarisedAsset;
import org.caucus.cosmos.proto.notary.NotaryInfo;
import org.caucus.cosmos.proto.vcv.QueryGetVerifierContractRequest;
import org.caucus.cosmos.proto.vcv.Route;
import org.caucus.cosmos.proto.vcv.RouteAndAdditionalReq;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.notary.NotaryEndpoints;
import org.caucus.protocol.sdjwt.Credentials;
import org.junit.jupiter.api.AutoClose;

/** A sandbox, with the notary's messages ready to be filled in. The application on the verifier is the operator. */
abstract class NotaryChain {

    static final ByteString INVOICE = json("{'odp_hash':'00','currency_value':{'currency':'USD','value':'1000.50'}}");
    static final String HASH = "cc6dfdc38e5a1f8c83db6dc47f077d29999396c389ab137e9498685ebc0c32c8";
    static final String ID = "did:dchain:notary:" + HASH;
    static final long INVOICE_FEE = 2_126_062_500L;
    static final Address MODULE = DerivedAddresses.module("caucus", "notary");
    static final String JWK = "{'kty':'OKP','crv':'Ed25519','x':'" + Credentials.KEY + "'}";
    static final String SUPPLIERS =
            "[{'attribute':'role','criterion':{'string':'supplier'}},{'attribute':'idx','criterion':{'not_contained_in':[13]}}]";

    @AutoClose
    final TestChain chain = new TestChain();

    final Address verifier = verifierOf(chain);

    static Address verifierOf(TestChain chain) {
        return Address.parse(chain.query(
                        NotaryEndpoints.VERIFIER,
                        QueryGetVerifierContractRequest.newBuilder()
                                .setVctype("sdjwt")
                                .build())
                .getVerifierContract()
                .getContractAddress());
    }

    static String requirements(String jwk, String required) {
        return "{'issuer_source_or_data':[{'source':null,'data_or_location':'%s'}],'presentation_required':'%s'}"
                .formatted(base64("{'issuer':'i','jwk':'%s'}", base64(jwk)), base64(required));
    }

    /** Adds route 1, for suppliers whose number is not 13, and route 2, for anything that the issuer signed. */
    void registerRoutes() {
        chain.execute(
                        OPERATOR,
                        verifier,
                        "{'register':{'app_addr':'%s','requests':[{'route_id':2,'requirements':%s},{'route_id':1,'requirements':%s}]}}",
                        OPERATOR,
                        requirements(JWK, "[]"),
                        requirements(JWK, SUPPLIERS))
                .succeeds();
    }

    static RouteAndAdditionalReq.Builder route(long id) {
        return RouteAndAdditionalReq.newBuilder()
                .setRoute(Route.newBuilder()
                        .setVerifierType("sdjwt")
                        .setAppAddr(OPERATOR.toString())
                        .setRouteId(id));
    }

    static MsgRegisterNotaryInfo.Builder invoices() {
        return MsgRegisterNotaryInfo.newBuilder().setAssetTypeId(1);
    }

    static MsgRegisterNotaryInfo.Builder documents() {
        return MsgRegisterNotaryInfo.newBuilder().setAssetTypeId(2);
    }

    /** Under NotaryInfo 1. */
    static MsgNotarise.Builder notarising(ByteString data) {
        return MsgNotarise.newBuilder().setNotaryInfoId(1).setAssetData(data);
    }

    static Message from(Object sender, Message.Builder message) {
        return message.setField(message.getDescriptorForType().findFieldByName("sender"), sender.toString())
                .build();
    }

    Call by(Person sender, Message.Builder message) {
        return chain.call(sender, from(sender, message));
    }

    /** Enough for {@link #INVOICE}. */
    void enrich(Person person) {
        chain.mint(person, Coin.of(5 * TestChain.GIFT, "ucau"));
    }

    NotaryInfo info(long id) {
        return chain.query(
                        NotaryEndpoints.INFO,
                        GetNotaryInfoByIdRequest.newBuilder().setId(id).build())
                .getNotaryInfo();
    }

    NotarisedAsset asset(Object id) {
        return chain.query(
                        NotaryEndpoints.ASSET,
                        GetNotarisedAssetRequest.newBuilder()
                                .setAssetId(id.toString())
                                .build())
                .getNotarisedAsset();
    }

    static <M extends Message> M response(TxResult result, Parser<M> parser) {
        return Protobuf.parse(
                parser,
                Protobuf.parse(TxMsgData.parser(), result.data())
                        .getMsgResponses(0)
                        .getValue());
    }

    /** It gets into a block, where it costs its gas and changes nothing else. */
    void assertFails(Call call, ErrorCode code, String words) {
        List<KvStore.Entry> before = chain.state("notary/");
        long balance = chain.balance(call.sender());
        long supply = chain.supply();

        assertOutcome(call.send().outcome(), code, words);
        assertThat(chain.state("notary/")).isEqualTo(before);
        assertThat(chain.balance(call.sender())).isEqualTo(balance - TestChain.FEE);
        assertThat(chain.supply()).isEqualTo(supply);
    }

    static void assertOutcome(Outcome outcome, ErrorCode code, String words) {
        assertThat(outcome.log()).contains(words).endsWith(code.text());
        assertThat(outcome.codespace() + outcome.code()).isEqualTo(code.codespace() + code.code());
    }
}
