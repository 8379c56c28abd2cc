package org.caucus.testing;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.nft.ActiveThreshold;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.protocol.nft.StakingInstantiate;
import org.caucus.wallet.Session;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.nft.Choosing;
import org.caucus.wallet.nft.Edition;
import org.caucus.wallet.nft.Move;
import org.caucus.wallet.nft.Moved;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.jspecify.annotations.Nullable;

/** The collection "seats", created by a key that also mints in it and is the DAO of its staking contracts. */
public record NftFixture(Session session, Identity creator) {
    public static final String COLLECTION = "seats";

    public static NftFixture create(Session session, Identity creator) {
        NftFixture fixture = new NftFixture(session, creator);
        fixture.submit(session.nfts().createCollection(creator, COLLECTION, "SEAT", "Founders' seats"));
        return fixture;
    }

    /** "seat1" and so on, both ends included. */
    public static List<String> seats(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> "seat" + number)
                .toList();
    }

    public void mint(int first, int last, Address recipient) {
        mint(Edition.numbered("seat", "Seat", "", first, last - first + 1), recipient);
    }

    public void mint(Edition edition, Address recipient) {
        submit(session.nfts().mint(creator, COLLECTION, edition, recipient));
    }

    public Address stakingContract(Uint64 code, @Nullable Span unstaking, @Nullable ActiveThreshold threshold) {
        StakingInstantiate terms =
                new StakingInstantiate(new StakingInstantiate.Source.Existing(COLLECTION), unstaking, threshold);
        return send(creator, new CosmosMsg.Wasm.Instantiate(null, code, Json.write(terms), List.of(), "staking"))
                .events()
                .stream()
                .flatMap(event -> event.value("_contract_address").stream())
                .map(Address::parse)
                .findFirst()
                .orElseThrow();
    }

    /** Unstaking takes a week, and the DAO is active with so many staked. */
    public Address stakingContract(int needed) {
        return stakingContract(
                session.network().codeIds().get("onft_staking"),
                Span.of(Duration.ofDays(7)),
                new ActiveThreshold.AbsoluteCount(BigInteger.valueOf(needed)));
    }

    public Moved move(Move move, Address contract, Identity holder, List<String> ids) {
        return submit(session.nftStaking().prepare(move, contract, holder, new Choosing.These(ids)));
    }

    /** The first step of a stake, as another program might leave it. */
    public void onlyPrepare(Address contract, Identity holder, String... ids) {
        send(holder, CosmosMsg.execute(contract, new StakingExecute.PrepareStake(List.of(ids))));
    }

    public void onlyTransfer(Identity holder, String id, Address recipient) {
        send(holder, OnftMessages.transfer(COLLECTION, id, holder.address(), recipient));
    }

    public TxResult send(Identity signer, CosmosMsg message) {
        return submit(session.transactions()
                .prepare(new Intent<>("Set up", signer, List.of(message), List.of(), Function.identity())));
    }

    public <T> T submit(PreparedTx<T> prepared) {
        return session.transactions()
                .submit(prepared.accepting(prepared.review().assessment().toAccept()))
                .outcome();
    }
}
