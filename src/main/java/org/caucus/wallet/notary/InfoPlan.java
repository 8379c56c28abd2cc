package org.caucus.wallet.notary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.ActionMode;
import org.caucus.cosmos.proto.notary.MsgRegisterNotaryInfo;
import org.caucus.cosmos.proto.notary.PostVerificationAction;
import org.caucus.cosmos.proto.notary.VerificationMechanism;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.Allowlist;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.Receipt;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;

/**
 * A NotaryInfo as it is asked for.
 *
 * @param admin the sender, if absent
 * @param bindSender whether a caller's credential must name the sender, so that nobody else can reuse it
 */
public record InfoPlan(
        AssetType type,
        Optional<Address> admin,
        Optional<VerifierRoute> caller,
        Optional<VerifierRoute> asset,
        boolean bindSender,
        InfoPlan.Hooks hooks) {

    /** What follows each notarisation. */
    public enum Sequel {
        NOTHING,
        /** A contract is made for the asset. */
        INSTANTIATE,
        /** One contract is told of every asset. */
        EXECUTE
    }

    /**
     * The application's own contracts, before and after.
     *
     * @param allowed unless it is empty, the only senders whom the built-in verifier lets notarise
     * @param sequelCode the network's built-in one, if absent
     */
    public record Hooks(
            List<Address> allowed,
            Optional<Uint64> verifierCode,
            JsonNode verifierMessage,
            Sequel sequel,
            Optional<Uint64> sequelCode,
            JsonNode sequelMessage) {

        public static Hooks none() {
            JsonNode empty = JsonNodeFactory.instance.objectNode();
            return new Hooks(List.of(), Optional.empty(), empty, Sequel.NOTHING, Optional.empty(), empty);
        }

        private Optional<VerificationMechanism> mechanism(Network network, Address admin) {
            if (allowed.isEmpty()) {
                return verifierCode.map(code -> mechanism(code, verifierMessage));
            }
            if (verifierCode.isPresent()) {
                throw new Refusal(
                        "A NotaryInfo has one verifier of its own: either the list of senders, or another code.");
            }
            return Optional.of(mechanism(builtin(network, Allowlist.CODE_NAME), new Allowlist.Terms(admin, allowed)));
        }

        private static VerificationMechanism mechanism(Uint64 code, Object message) {
            return VerificationMechanism.newBuilder()
                    .setCodeId(code.bits())
                    .setInitMsg(Json.write(message))
                    .build();
        }

        private Optional<PostVerificationAction> action(Network network) {
            if (sequel == Sequel.NOTHING) {
                if (sequelCode.isPresent()) {
                    throw new Refusal(
                            "A code is given for what follows a notarisation. Say whether to instantiate or to execute it.");
                }
                return Optional.empty();
            }
            boolean shared = sequel == Sequel.EXECUTE;
            Uint64 code =
                    sequelCode.orElseGet(() -> builtin(network, shared ? Receipt.LOG_CODE_NAME : Receipt.CODE_NAME));
            return Optional.of(PostVerificationAction.newBuilder()
                    .setKind(shared ? ActionMode.ACTION_MODE_EXECUTE : ActionMode.ACTION_MODE_INSTANTIATE)
                    .setCodeId(code.bits())
                    .setInitMsg(shared ? Json.write(sequelMessage) : ByteString.EMPTY)
                    .build());
        }

        private static Uint64 builtin(Network network, String name) {
            return Optional.ofNullable(network.codeIds().get(name))
                    .orElseThrow(() -> new Refusal(
                            "The profile of " + network.name() + " has no code called " + name + ". Give a code id."));
        }
    }

    MsgRegisterNotaryInfo sentBy(Address sender, Network network) {
        if (bindSender && caller.isEmpty()) {
            throw new Refusal("Only a caller's credential can name the sender. Give a caller route too.");
        }
        MsgRegisterNotaryInfo.Builder message = MsgRegisterNotaryInfo.newBuilder()
                .setSender(sender.toString())
                .setNotaryInfoAdmin(admin.orElse(sender).toString())
                .setAssetTypeId(type.id())
                .setBindSender(bindSender);
        caller.map(VerifierRoute::toProto).ifPresent(message::setCallerRouteAndAdditionalReq);
        asset.map(VerifierRoute::toProto).ifPresent(message::setAssetRouteAndAdditionalReq);
        hooks.mechanism(network, admin.orElse(sender)).ifPresent(message::setVerificationMechanism);
        hooks.action(network).ifPresent(message::setPostVerificationAction);
        return message.build();
    }
}
