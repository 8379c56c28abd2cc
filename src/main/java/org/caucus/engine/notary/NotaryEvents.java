package org.caucus.engine.notary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.JsonFormat;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.notary.NotaryInfo;
import org.caucus.cosmos.proto.vcv.RouteAndAdditionalReq;
import org.caucus.engine.core.TypedEvent;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.AssetId;

/** The module's typed events. As in all of protobuf's JSON, a 64-bit number is a string. */
final class NotaryEvents {

    private static final String PACKAGE = "d.notary.v1.";

    private NotaryEvents() {}

    static Event registered(long id, NotaryInfo info) {
        return TypedEvent.of(
                PACKAGE + "EventRegisterNotaryInfo",
                Map.of(
                        "id",
                        Long.toString(id),
                        "notary_info_admin",
                        info.getNotaryInfoAdmin(),
                        "asset_type_id",
                        Long.toString(info.getAssetTypeId())));
    }

    /** Tells both routes as they now are. */
    static Event routesUpdated(long id, NotaryInfo info) {
        return TypedEvent.of(
                PACKAGE + "EventUpdateNotaryInfo",
                Map.of(
                        "id", Long.toString(id),
                        "caller_route_and_additional_req", json(info.getCallerRouteAndAdditionalReq()),
                        "asset_route_and_additional_req", json(info.getAssetRouteAndAdditionalReq())));
    }

    static Event adminUpdated(long id, Address admin) {
        return TypedEvent.of(
                PACKAGE + "EventUpdateNotaryInfoAdmin",
                Map.of("id", Long.toString(id), "new_notary_info_admin", admin));
    }

    static Event deleted(long id) {
        return TypedEvent.of(PACKAGE + "EventDeleteNotaryInfo", Map.of("id", Long.toString(id)));
    }

    static Event notarised(long id, AssetId asset, Coin fee) {
        return TypedEvent.of(
                PACKAGE + "EventNotarise",
                Map.of(
                        "id",
                        Long.toString(id),
                        "notarised_asset_id",
                        asset.toString(),
                        "fee_burnt",
                        fee,
                        "data_hash",
                        asset.dataHash()));
    }

    static Event assetUpdated(AssetId asset) {
        return TypedEvent.of(PACKAGE + "EventUpdateNotarisedAsset", Map.of("notarised_asset_id", asset.toString()));
    }

    private static JsonNode json(RouteAndAdditionalReq route) {
        if (!route.hasRoute()) {
            return NullNode.getInstance();
        }
        try {
            return Json.parse(Bytes.utf8(JsonFormat.printer()
                    .preservingProtoFieldNames()
                    .alwaysPrintFieldsWithNoPresence()
                    .print(route)));
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException("A route holds no packed message", e);
        }
    }
}
