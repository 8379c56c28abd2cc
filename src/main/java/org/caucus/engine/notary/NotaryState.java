package org.caucus.engine.notary;

import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.NotarisedAsset;
import org.caucus.cosmos.proto.notary.NotarisedAssetEntry;
import org.caucus.cosmos.proto.notary.NotaryInfo;
import org.caucus.cosmos.proto.notary.NotaryInfoEntry;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Counter;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.FeeSchedule;

/** What the module stores. NotaryInfos and assets are kept with their ids, as the listing queries give them. */
final class NotaryState {

    static final Records<NotaryInfoEntry> INFOS = new Records<>(Notary.NAME, "info", NotaryInfoEntry.parser());
    static final Records<NotarisedAssetEntry> ASSETS =
            new Records<>(Notary.NAME, "asset", NotarisedAssetEntry.parser());

    private static final Counter REGISTERED = new Counter(Notary.NAME, Bytes.utf8("count"));
    private static final ByteString AUTHORITY = Bytes.utf8("authority");
    private static final ByteString FEES = Bytes.utf8("fees");

    private NotaryState() {}

    static long nextId(Context context) {
        return REGISTERED.peek(context) + 1;
    }

    static long takeId(Context context) {
        return REGISTERED.take(context) + 1;
    }

    static Optional<NotaryInfo> findInfo(Context context, long id) {
        return INFOS.find(context, Bytes.bigEndian(id)).map(NotaryInfoEntry::getNotaryInfo);
    }

    static NotaryInfo info(Context context, long id) {
        return findInfo(context, id)
                .orElseThrow(() -> new Failure(ErrorCode.NOTARY_INFO_NOT_FOUND, "id " + new Uint64(id)));
    }

    static void saveInfo(Context context, long id, NotaryInfo info) {
        INFOS.save(
                context,
                Bytes.bigEndian(id),
                NotaryInfoEntry.newBuilder().setId(id).setNotaryInfo(info).build());
    }

    static void deleteInfo(Context context, long id) {
        INFOS.delete(context, Bytes.bigEndian(id));
    }

    static Optional<NotarisedAsset> findAsset(Context context, AssetId id) {
        return ASSETS.find(context, id.hash()).map(NotarisedAssetEntry::getNotarisedAsset);
    }

    static void saveAsset(Context context, AssetId id, NotarisedAsset asset) {
        ASSETS.save(
                context,
                id.hash(),
                NotarisedAssetEntry.newBuilder()
                        .setAssetId(id.toString())
                        .setNotarisedAsset(asset)
                        .build());
    }

    static Address authority(Context context) {
        return Address.parse(
                context.store(Notary.NAME).get(AUTHORITY).orElseThrow().toStringUtf8());
    }

    static void setAuthority(Context context, Address authority) {
        context.store(Notary.NAME).set(AUTHORITY, Bytes.utf8(authority.toString()));
    }

    static FeeSchedule fees(Context context) {
        return Json.STRICT.read(context.store(Notary.NAME).get(FEES).orElseThrow(), FeeSchedule.class);
    }

    static void setFees(Context context, FeeSchedule fees) {
        context.store(Notary.NAME).set(FEES, Json.write(fees));
    }
}
