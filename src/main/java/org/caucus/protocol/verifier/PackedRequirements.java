package org.caucus.protocol.verifier;

import com.google.protobuf.ByteString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.Written;
import org.caucus.protocol.sdjwt.Jwk;
import org.caucus.protocol.sdjwt.Requirement;
import org.jspecify.annotations.Nullable;

/** {@link RouteRequirements} as a message carries them, with JSON inside base64 inside JSON. */
public record PackedRequirements(
        List<IssuerSource> issuerSourceOrData, @Nullable ByteString presentationRequired) {

    /**
     * One trusted issuer.
     *
     * @param source null if the data is the issuer's name and key, otherwise the registry to fetch them from
     */
    public record IssuerSource(@Nullable String source, ByteString dataOrLocation) {}

    public record IssuerData(String issuer, ByteString jwk) {}

    @Written(Written.Form.AS_VALUE)
    public record RequirementList(List<Requirement> items) {}

    public static PackedRequirements of(RouteRequirements route) {
        return new PackedRequirements(
                route.issuerPubkeys().entrySet().stream()
                        .map(issuer -> new IssuerData(issuer.getKey(), Json.write(issuer.getValue())))
                        .map(data -> new IssuerSource(null, Json.write(data)))
                        .toList(),
                pack(route.presentationRequired()));
    }

    /** No requirements are null. */
    public static @Nullable ByteString pack(List<Requirement> requirements) {
        return requirements.isEmpty() ? null : Json.write(requirements);
    }

    public static List<Requirement> unpack(@Nullable ByteString json) {
        return json == null
                ? List.of()
                : Json.STRICT.read(json, RequirementList.class).items();
    }

    public RouteRequirements unpack() {
        Map<String, Jwk> keys = new HashMap<>();
        for (IssuerSource issuer : issuerSourceOrData) {
            if (issuer.source() != null) {
                throw new BadValueException("UnsupportedSource: Keys cannot be fetched from " + issuer.source()
                        + ". Give the issuer's key itself.");
            }
            IssuerData data = Json.STRICT.read(issuer.dataOrLocation(), IssuerData.class);
            if (keys.put(data.issuer(), Jwk.read(data.jwk())) != null) {
                throw new BadValueException("The issuer " + data.issuer() + " is listed twice.");
            }
        }
        return new RouteRequirements(unpack(presentationRequired), keys);
    }
}
