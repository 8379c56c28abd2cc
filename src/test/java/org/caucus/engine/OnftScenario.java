package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;

import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.MsgBurnONFT;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.cosmos.proto.onft.MsgTransferONFT;
import org.caucus.cosmos.proto.onft.QueryDenomsRequest;
import org.caucus.cosmos.proto.onft.QueryDenomsResponse;
import org.caucus.cosmos.proto.onft.QueryONFTRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsResponse;
import org.caucus.cosmos.proto.onft.QuerySupplyRequest;
import org.caucus.cosmos.proto.onft.WeightedAddress;
import org.caucus.protocol.OnftEndpoints;
import org.junit.jupiter.api.AutoClose;

/** A new chain, and the module's messages as its tests need them. */
abstract class OnftScenario {

    static final long CREATION_FEE = 100_000_000;
    static final String HALF = "500000000000000000";

    @AutoClose
    final TestChain chain = new TestChain();

    Call by(Person sender, Message.Builder... messages) {
        return new Call(
                chain, sender, Stream.of(messages).map(Message.Builder::build).toList());
    }

    void refused(int code, Message.Builder message) {
        Outcome outcome = by(ALICE, message).send().outcome();
        assertThat(outcome.codespace() + " " + outcome.code()).as(outcome.log()).isEqualTo("onft " + code);
    }

    long supply(Object owner) {
        return chain.query(
                        OnftEndpoints.SUPPLY,
                        QuerySupplyRequest.newBuilder()
                                .setDenomId("apes")
                                .setOwner(owner.toString())
                                .build())
                .getAmount();
    }

    QueryDenomsResponse denoms(Object creator) {
        return chain.query(
                OnftEndpoints.DENOMS,
                QueryDenomsRequest.newBuilder().setOwner(creator.toString()).build());
    }

    List<String> held(Person owner) {
        List<String> ids = new ArrayList<>();
        PageRequest.Builder next = PageRequest.newBuilder().setLimit(1_000);
        do {
            QueryOwnerONFTsResponse page = chain.query(
                    OnftEndpoints.OWNER_ONFTS,
                    QueryOwnerONFTsRequest.newBuilder()
                            .setDenomId("apes")
                            .setOwner(owner.toString())
                            .setPagination(next)
                            .build());
            assertThat(page.getOwner().getIdCollections(0).getOnftIdsCount()).isLessThanOrEqualTo(100);
            ids.addAll(page.getOwner().getIdCollections(0).getOnftIdsList());
            next.setKey(page.getPagination().getNextKey());
        } while (!next.getKey().isEmpty());
        return ids;
    }

    static QueryONFTRequest lookUp(String id) {
        return QueryONFTRequest.newBuilder().setDenomId("apes").setId(id).build();
    }

    static MsgCreateDenom.Builder denom(String id) {
        return MsgCreateDenom.newBuilder()
                .setId(id)
                .setSymbol("APE")
                .setSender(ALICE.toString())
                .setCreationFee(Coin.of(CREATION_FEE, "ucau").toProto());
    }

    static WeightedAddress receiver(Object address, String weight) {
        return WeightedAddress.newBuilder()
                .setAddress(address.toString())
                .setWeight(weight)
                .build();
    }

    static Metadata.Builder media(String uri) {
        return Metadata.newBuilder().setMediaUri(uri);
    }

    static MsgMintONFT.Builder token(String id, Object recipient) {
        return MsgMintONFT.newBuilder()
                .setId(id)
                .setDenomId("apes")
                .setMetadata(media("m"))
                .setTransferable(true)
                .setSender(ALICE.toString())
                .setRecipient(recipient.toString());
    }

    static MsgTransferONFT.Builder transfer(String id, Person recipient) {
        return MsgTransferONFT.newBuilder()
                .setId(id)
                .setDenomId("apes")
                .setSender(ALICE.toString())
                .setRecipient(recipient.toString());
    }

    static MsgBurnONFT.Builder burn(String id) {
        return MsgBurnONFT.newBuilder().setId(id).setDenomId("apes").setSender(ALICE.toString());
    }
}
