package org.caucus.engine.onft;

import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.onft.Denom;
import org.caucus.cosmos.proto.onft.ONFT;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.engine.core.StorePage;
import org.caucus.engine.store.KvStore;

/** The collections and their tokens. An index by owner and running counts keep each query as cheap as its answer is long. */
final class NftLedger {

    /** Stands between a denom's id and a token's in a key, and occurs in neither. */
    private static final String SEPARATOR = "/";

    private static final Records<Denom> DENOMS = new Records<>(Onft.NAME, "denom", Denom.parser());

    record Holding(String denom, String id) {}

    private NftLedger() {}

    static Optional<Denom> findDenom(Context context, String id) {
        return DENOMS.find(context, Bytes.utf8(id));
    }

    static Denom denom(Context context, String id) {
        return findDenom(context, id)
                .orElseThrow(() -> new Failure(ErrorCode.INVALID_COLLECTION, "denom id " + id + " does not exist"));
    }

    static void saveDenom(Context context, Denom denom) {
        DENOMS.save(context, Bytes.utf8(denom.getId()), denom);
    }

    static Records.Page<Denom> denoms(Context context, PageRequest request) {
        return DENOMS.page(context, request);
    }

    static Optional<ONFT> find(Context context, String denom, String id) {
        return tokens(denom).find(context, Bytes.utf8(id));
    }

    static Records<ONFT> tokens(String denom) {
        return new Records<>(Onft.NAME, "token/" + denom, ONFT.parser());
    }

    /** The owner's tokens of the denom, or of all if it is empty. */
    static Records.Page<Holding> holdings(Context context, Address owner, String denom, PageRequest request) {
        String scope = denom.isEmpty() ? "" : denom + SEPARATOR;
        StorePage page = StorePage.of(index(context, owner.toString()).prefixed(Bytes.utf8(scope)), request);
        return new Records.Page<>(
                page.entries().stream()
                        .map(entry -> (scope + entry.key().toStringUtf8()).split(SEPARATOR, 2))
                        .map(parts -> new Holding(parts[0], parts[1]))
                        .toList(),
                page.pagination());
    }

    static long supply(Context context, String denom) {
        return count(context, supplyKey(denom));
    }

    static long balance(Context context, String denom, Address owner) {
        return count(context, balanceKey(denom, owner.toString()));
    }

    static void add(Context context, String denom, ONFT token) {
        give(context, denom, token);
        adjust(context, supplyKey(denom), 1);
    }

    static void move(Context context, String denom, ONFT token, Address recipient) {
        take(context, denom, token);
        give(context, denom, token.toBuilder().setOwner(recipient.toString()).build());
    }

    static void remove(Context context, String denom, ONFT token) {
        take(context, denom, token);
        tokens(denom).delete(context, token.getIdBytes());
        adjust(context, supplyKey(denom), -1);
    }

    private static void give(Context context, String denom, ONFT token) {
        tokens(denom).save(context, token.getIdBytes(), token);
        index(context, token.getOwner()).set(Bytes.utf8(denom + SEPARATOR + token.getId()), token.getIdBytes());
        adjust(context, balanceKey(denom, token.getOwner()), 1);
    }

    private static void take(Context context, String denom, ONFT token) {
        index(context, token.getOwner()).delete(Bytes.utf8(denom + SEPARATOR + token.getId()));
        adjust(context, balanceKey(denom, token.getOwner()), -1);
    }

    private static KvStore index(Context context, String owner) {
        return context.store(Onft.NAME).prefixed(Bytes.utf8("held/" + owner + SEPARATOR));
    }

    private static ByteString supplyKey(String denom) {
        return Bytes.utf8("supply/" + denom);
    }

    private static ByteString balanceKey(String denom, String owner) {
        return Bytes.utf8("balance/" + owner + SEPARATOR + denom);
    }

    private static long count(Context context, ByteString key) {
        return context.store(Onft.NAME).get(key).map(Bytes::readBigEndian).orElse(0L);
    }

    private static void adjust(Context context, ByteString key, long change) {
        context.store(Onft.NAME).set(key, Bytes.bigEndian(count(context, key) + change));
    }
}
