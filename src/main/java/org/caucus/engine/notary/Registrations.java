package org.caucus.engine.notary;

import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.MsgRegisterNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgRegisterNotaryInfoResponse;
import org.caucus.cosmos.proto.notary.MsgRemoveNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgRemoveNotaryInfoResponse;
import org.caucus.cosmos.proto.notary.MsgUpdateAdmin;
import org.caucus.cosmos.proto.notary.MsgUpdateAdminResponse;
import org.caucus.cosmos.proto.notary.MsgUpdateVerifierRoutes;
import org.caucus.cosmos.proto.notary.MsgUpdateVerifierRoutesResponse;
import org.caucus.cosmos.proto.notary.NotaryInfo;
import org.caucus.cosmos.proto.vcv.RouteAndAdditionalReq;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.vcv.Vcv;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.VerifierRoute;

/** The life of a NotaryInfo. Only its admin and its routes ever change. */
record Registrations(Vcv vcv, AppContracts contracts) {

    MsgRegisterNotaryInfoResponse register(Context context, MsgRegisterNotaryInfo message) {
        Address admin = context.chain()
                .address(
                        "admin",
                        message.getNotaryInfoAdmin().isEmpty() ? message.getSender() : message.getNotaryInfoAdmin());
        if (AssetType.withId(message.getAssetTypeId()).isEmpty()) {
            throw new Failure(ErrorCode.UNKNOWN_ASSET_TYPE, "id " + new Uint64(message.getAssetTypeId()));
        }
        if (message.getBindSender() && !message.hasCallerRouteAndAdditionalReq()) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "bind_sender needs a caller route");
        }
        NotaryInfo.Builder info = NotaryInfo.newBuilder()
                .setNotaryInfoAdmin(admin.toString())
                .setAssetTypeId(message.getAssetTypeId())
                .setBindSender(message.getBindSender());
        if (message.hasCallerRouteAndAdditionalReq()) {
            info.setCallerRouteAndAdditionalReq(checked(context, "caller", message.getCallerRouteAndAdditionalReq()));
        }
        if (message.hasAssetRouteAndAdditionalReq()) {
            info.setAssetRouteAndAdditionalReq(checked(context, "asset", message.getAssetRouteAndAdditionalReq()));
        }
        long id = NotaryState.takeId(context);
        if (message.hasVerificationMechanism()) {
            info.setVerificationMechanism(contracts.setUp(context, id, message.getVerificationMechanism()));
        }
        if (message.hasPostVerificationAction()) {
            info.setPostVerificationAction(contracts.setUp(context, id, message.getPostVerificationAction()));
        }
        NotaryState.saveInfo(context, id, info.build());
        context.emit(NotaryEvents.registered(id, info.build()));
        return MsgRegisterNotaryInfoResponse.newBuilder().setNotaryInfoId(id).build();
    }

    MsgUpdateVerifierRoutesResponse updateRoutes(Context context, MsgUpdateVerifierRoutes message) {
        long id = message.getNotaryInfoId();
        NotaryInfo.Builder info = administered(context, id, message.getSender()).toBuilder();
        if (!message.hasCallerRouteAndAdditionalReq() && !message.hasAssetRouteAndAdditionalReq()) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "give a caller route, an asset route or both");
        }
        if (message.hasCallerRouteAndAdditionalReq()) {
            info.setCallerRouteAndAdditionalReq(checked(context, "caller", message.getCallerRouteAndAdditionalReq()));
        }
        if (message.hasAssetRouteAndAdditionalReq()) {
            info.setAssetRouteAndAdditionalReq(checked(context, "asset", message.getAssetRouteAndAdditionalReq()));
        }
        NotaryState.saveInfo(context, id, info.build());
        context.emit(NotaryEvents.routesUpdated(id, info.build()));
        return MsgUpdateVerifierRoutesResponse.getDefaultInstance();
    }

    static MsgUpdateAdminResponse updateAdmin(Context context, MsgUpdateAdmin message) {
        long id = message.getNotaryInfoId();
        NotaryInfo info = administered(context, id, message.getSender());
        Address admin = context.chain().address("new admin", message.getNewAdmin());
        NotaryState.saveInfo(
                context,
                id,
                info.toBuilder().setNotaryInfoAdmin(admin.toString()).build());
        context.emit(NotaryEvents.adminUpdated(id, admin));
        return MsgUpdateAdminResponse.getDefaultInstance();
    }

    static MsgRemoveNotaryInfoResponse remove(Context context, MsgRemoveNotaryInfo message) {
        long id = message.getNotaryInfoId();
        administered(context, id, message.getSender());
        NotaryState.deleteInfo(context, id);
        context.emit(NotaryEvents.deleted(id));
        return MsgRemoveNotaryInfoResponse.newBuilder().setNotaryInfoId(id).build();
    }

    private static NotaryInfo administered(Context context, long id, String sender) {
        NotaryInfo info = NotaryState.info(context, id);
        if (!context.chain().address("sender", sender).toString().equals(info.getNotaryInfoAdmin())) {
            throw new Failure(ErrorCode.NOTARY_UNAUTHORIZED, sender + " is not the admin of notary info " + id);
        }
        return info;
    }

    private RouteAndAdditionalReq checked(Context context, String subject, RouteAndAdditionalReq given) {
        try {
            VerifierRoute route = Failure.as(ErrorCode.INVALID_REQUEST, () -> VerifierRoute.of(given));
            vcv.requireRoute(context, route);
            return route.toProto();
        } catch (Failure failure) {
            throw failure.within(subject + " route");
        }
    }
}
