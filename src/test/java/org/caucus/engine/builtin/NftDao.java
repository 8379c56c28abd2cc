package org.caucus.engine.builtin;

import static java.util.stream.Collectors.joining;
import static org.caucus.engine.Person.OPERATOR;

import com.google.protobuf.Message;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.cosmos.proto.onft.MsgTransferONFT;
import org.caucus.cosmos.proto.onft.QueryONFTRequest;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.SmartAnswer;
import org.caucus.engine.TestChain;
import org.caucus.engine.sqlite.Timeline;
import org.caucus.protocol.OnftEndpoints;

/** A collection of the operator's, and a contract for staking it. */
public record NftDao(TestChain chain, Address staking) {

    static final String COLLECTION = "apes";

    /** Makes the collection, and gives the holder its first tokens. */
    public static void createCollection(TestChain chain, Person holder, String... ids) {
        chain.call(
                        OPERATOR,
                        MsgCreateDenom.newBuilder()
                                .setId(COLLECTION)
                                .setSymbol("APE")
                                .setSender(OPERATOR.toString())
                                .setCreationFee(Coin.of(100_000_000, "ucau").toProto())
                                .build())
                .succeeds();
        mint(chain, holder, ids);
    }

    static void mint(TestChain chain, Person holder, String... ids) {
        chain.call(
                        OPERATOR,
                        Stream.of(ids)
                                .map(id -> MsgMintONFT.newBuilder()
                                        .setId(id)
                                        .setDenomId(COLLECTION)
                                        .setMetadata(Metadata.newBuilder().setMediaUri("data:,"))
                                        .setTransferable(true)
                                        .setSender(OPERATOR.toString())
                                        .setRecipient(holder.toString())
                                        .build())
                                .toArray(Message[]::new))
                .succeeds();
    }

    /** The operator is its DAO. The terms are further fields, each after a comma. */
    static Call instantiate(TestChain chain, String terms) {
        return chain.instantiate(
                OPERATOR, "onft_staking", "{'onft_collection':{'existing':{'id':'%s'}}%s}", COLLECTION, terms);
    }

    public static NftDao of(TestChain chain, String terms) {
        return new NftDao(chain, instantiate(chain, terms).created());
    }

    /** The calls of one sender as one transaction. */
    static Call together(Call... calls) {
        return new Call(
                calls[0].chain(),
                calls[0].sender(),
                Stream.of(calls).flatMap(call -> call.messages().stream()).toList());
    }

    static String list(String... ids) {
        return Stream.of(ids).map(id -> "'" + id + "'").collect(joining(",", "[", "]"));
    }

    Call execute(Person sender, String message, Object... values) {
        return chain.execute(sender, staking, message, values);
    }

    Call prepare(Person sender, String... ids) {
        return execute(sender, "{'prepare_stake':{'token_ids':%s}}", list(ids));
    }

    Call transfer(Person sender, Object recipient, String... ids) {
        return chain.call(
                sender,
                Stream.of(ids)
                        .map(id -> MsgTransferONFT.newBuilder()
                                .setId(id)
                                .setDenomId(COLLECTION)
                                .setSender(sender.toString())
                                .setRecipient(recipient.toString())
                                .build())
                        .toArray(Message[]::new));
    }

    Call confirm(Person sender, String... ids) {
        return execute(sender, "{'confirm_stake':{'token_ids':%s}}", list(ids));
    }

    public Call stake(Person sender, String... ids) {
        return together(prepare(sender, ids), transfer(sender, staking, ids), confirm(sender, ids));
    }

    public Call unstake(Person sender, String... ids) {
        return execute(sender, "{'unstake':{'token_ids':%s}}", list(ids));
    }

    Call claim(Person sender, String type) {
        return execute(sender, "{'claim_nfts':{'type':%s}}", type);
    }

    SmartAnswer ask(String query, Object... values) {
        return chain.ask(staking, query, values);
    }

    String owner(String id) {
        return chain.query(
                        OnftEndpoints.ONFT,
                        QueryONFTRequest.newBuilder()
                                .setDenomId(COLLECTION)
                                .setId(id)
                                .build())
                .getOnft()
                .getOwner();
    }

    void nextBlock() {
        chain.pass(Timeline.BLOCK_INTERVAL);
    }
}
