package org.caucus.protocol.notary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.vcv.NumberCriterion;
import org.caucus.cosmos.proto.vcv.ReqAttr;
import org.caucus.cosmos.proto.vcv.Route;
import org.caucus.cosmos.proto.vcv.RouteAndAdditionalReq;
import org.caucus.protocol.sdjwt.Criterion;
import org.caucus.protocol.sdjwt.Requirement;

/** A route on a verifier, and what a NotaryInfo requires on top of it. One that the module would refuse cannot be built. */
public record VerifierRoute(String verifierType, Address appAddr, Uint64 routeId, List<Requirement> additional) {

    /** The claim that ties a caller's credential to a NotaryInfo, as a number. */
    public static final String INFO_CLAIM = "notaryinfoid";

    /** The claim that ties a caller's credential to the sender's address. */
    public static final String SENDER_CLAIM = "sub";

    /** The claim that ties an asset's credential to the asset id. */
    public static final String ASSET_CLAIM = "assetid";

    public VerifierRoute {
        additional = List.copyOf(additional);
        additional.forEach(VerifierRoute::requireUsable);
    }

    public static VerifierRoute of(RouteAndAdditionalReq message) {
        if (!message.hasRoute()) {
            throw new BadValueException("The route is missing.");
        }
        Route route = message.getRoute();
        return new VerifierRoute(
                route.getVerifierType(),
                Address.inMessage(route.getAppAddr()),
                new Uint64(route.getRouteId()),
                message.getCriterionKVsList().stream().map(VerifierRoute::read).toList());
    }

    public RouteAndAdditionalReq toProto() {
        return RouteAndAdditionalReq.newBuilder()
                .setRoute(Route.newBuilder()
                        .setVerifierType(verifierType)
                        .setAppAddr(appAddr.toString())
                        .setRouteId(routeId.bits()))
                .addAllCriterionKVs(
                        additional.stream().map(VerifierRoute::write).toList())
                .build();
    }

    /** All that the module adds to the route's own requirements of a caller. */
    public List<Requirement> ofCaller(Uint64 notaryInfoId, Optional<Address> boundSender) {
        List<Requirement> all = new ArrayList<>(additional);
        all.add(new Requirement(INFO_CLAIM, new Criterion.IsNumber(notaryInfoId, Criterion.Operator.EQUAL_TO)));
        boundSender.ifPresent(
                sender -> all.add(new Requirement(SENDER_CLAIM, new Criterion.IsText(sender.toString()))));
        return List.copyOf(all);
    }

    /** All that the module adds to the route's own requirements of an asset. */
    public List<Requirement> ofAsset(AssetId asset) {
        Requirement same = new Requirement(ASSET_CLAIM, new Criterion.IsText(asset.toString()));
        return Stream.concat(additional.stream(), Stream.of(same)).toList();
    }

    private static void requireUsable(Requirement requirement) {
        if (requirement.attribute().isEmpty()) {
            throw new BadValueException("A requirement needs the name of a claim.");
        }
        if (requirement.criterion() instanceof Criterion.Expires
                && !requirement.attribute().equals(Requirement.EXPIRATION)) {
            throw new BadValueException("Only the claim cw_exp can expire, not " + requirement.attribute() + ".");
        }
        // Protobuf writes nothing for an empty value, and nothing means "must be false".
        if (!read(write(requirement)).equals(requirement)) {
            throw new BadValueException(
                    "The additional requirement of " + requirement.attribute() + " cannot be empty.");
        }
    }

    private static Requirement read(ReqAttr requirement) {
        org.caucus.cosmos.proto.vcv.Criterion given = requirement.getCriterion();
        if (given.getAllFields().size() > 1) {
            throw new BadValueException(
                    "The requirement of " + requirement.getAttribute() + " has more than one criterion.");
        }
        return new Requirement(requirement.getAttribute(), criterion(given));
    }

    private static Criterion criterion(org.caucus.cosmos.proto.vcv.Criterion given) {
        if (!given.getString().isEmpty()) {
            return new Criterion.IsText(given.getString());
        }
        if (given.hasNumber()) {
            NumberCriterion number = given.getNumber();
            return new Criterion.IsNumber(
                    new Uint64(number.getValue()), Criterion.Operator.parse(number.getOperator()));
        }
        if (given.getNotContainedInCount() > 0) {
            return new Criterion.NotContainedIn(
                    given.getNotContainedInList().stream().map(Uint64::new).toList());
        }
        return given.getExpires() ? new Criterion.Expires(true) : new Criterion.IsBoolean(given.getBoolean());
    }

    private static ReqAttr write(Requirement requirement) {
        org.caucus.cosmos.proto.vcv.Criterion.Builder written = org.caucus.cosmos.proto.vcv.Criterion.newBuilder();
        Criterion criterion = requirement.criterion();
        if (criterion instanceof Criterion.IsText text) {
            written.setString(text.text());
        } else if (criterion instanceof Criterion.IsNumber number) {
            written.setNumber(NumberCriterion.newBuilder()
                    .setValue(number.value().bits())
                    .setOperator(number.operator().label()));
        } else if (criterion instanceof Criterion.IsBoolean flag) {
            written.setBoolean(flag.value());
        } else if (criterion instanceof Criterion.Expires expires) {
            written.setExpires(expires.checked());
        } else if (criterion instanceof Criterion.NotContainedIn list) {
            list.revoked().forEach(number -> written.addNotContainedIn(number.bits()));
        }
        return ReqAttr.newBuilder()
                .setAttribute(requirement.attribute())
                .setCriterion(written)
                .build();
    }
}
