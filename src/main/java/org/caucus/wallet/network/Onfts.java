package org.caucus.wallet.network;

import java.math.BigInteger;
import java.util.Optional;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.onft.Denom;
import org.caucus.cosmos.proto.onft.ONFT;
import org.caucus.cosmos.proto.onft.QueryDenomRequest;
import org.caucus.cosmos.proto.onft.QueryONFTRequest;
import org.caucus.cosmos.proto.onft.QueryParamsRequest;
import org.caucus.cosmos.proto.onft.QuerySupplyRequest;
import org.caucus.protocol.OnftEndpoints;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.SafeText;

/** Single facts from the chain's NFT module. */
public final class Onfts {

    private Onfts() {}

    public static Denom collection(Node node, String id) {
        return node.askIfServed(Question.of(
                        OnftEndpoints.DENOM,
                        QueryDenomRequest.newBuilder().setDenomId(id).build()))
                .orElseThrow(() -> new Refusal("There is no collection \"" + SafeText.line(id) + "\"."))
                .getDenom();
    }

    public static ONFT token(Node node, String collection, String id) {
        return node.askIfServed(Question.of(
                        OnftEndpoints.ONFT,
                        QueryONFTRequest.newBuilder()
                                .setDenomId(collection)
                                .setId(id)
                                .build()))
                .orElseThrow(() ->
                        new Refusal(SafeText.line("The collection " + collection + " has no NFT \"" + id + "\".")))
                .getOnft();
    }

    public static BigInteger supply(Node node, String collection) {
        QuerySupplyRequest request =
                QuerySupplyRequest.newBuilder().setDenomId(collection).build();
        return new Uint64(node.ask(Question.of(OnftEndpoints.SUPPLY, request)).getAmount()).toBigInteger();
    }

    /** What creating a collection costs; nothing where the chain lacks the module. */
    public static Optional<Coin> creationFee(Node node) {
        return node.askIfServed(Question.of(OnftEndpoints.PARAMS, QueryParamsRequest.getDefaultInstance()))
                .map(answer -> Coin.fromProto(answer.getParams().getDenomCreationFee()));
    }
}
