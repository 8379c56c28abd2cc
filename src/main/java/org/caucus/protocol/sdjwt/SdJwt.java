package org.caucus.protocol.sdjwt;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.jspecify.annotations.Nullable;

/**
 * A credential or a presentation of one: {@code <jwt>~<disclosure>~…~}. Nothing that it says can be trusted before
 * {@link #verify}. Every refusal is a {@link BadValueException} that begins with a {@link Flaw}'s label.
 */
public final class SdJwt {

    static final String ALGORITHM = "EdDSA";
    static final String ISSUER = "iss";
    static final String EXPIRY = "exp";
    static final String NOT_BEFORE = "nbf";

    private static final String SEPARATOR = "~";

    private final String jwt;
    private final JsonNode header;
    private final JsonNode payload;
    private final ByteString signature;
    private final List<String> disclosures;

    private SdJwt(String jwt, List<String> disclosures) {
        String[] parts = jwt.split("\\.", -1);
        if (parts.length != 3) {
            throw Flaw.PRESENTATION_MALFORMED.because("It does not begin with a JWT: three parts joined by dots.");
        }
        this.jwt = jwt;
        this.header = object(parts[0], "The header");
        this.payload = object(parts[1], "The payload");
        this.signature = Base64Url.decode(parts[2])
                .orElseThrow(
                        () -> Flaw.PRESENTATION_MALFORMED.because("The signature is not base64url without padding."));
        this.disclosures = List.copyOf(disclosures);
    }

    public static SdJwt parse(String text) {
        if (!text.endsWith(SEPARATOR)) {
            throw Flaw.PRESENTATION_MALFORMED.because("An SD-JWT must end with ~. Key binding is not supported.");
        }
        List<String> parts = List.of(text.split(SEPARATOR, -1));
        return new SdJwt(parts.get(0), parts.subList(1, parts.size() - 1));
    }

    public static SdJwt parse(ByteString text) {
        return parse(text.toStringUtf8());
    }

    /** Refuses one that is too long before it reads any of it. */
    public static SdJwt parse(ByteString text, Uint64 maxLength) {
        if (maxLength.isBelow(Uint64.of(text.size()))) {
            throw Flaw.PRESENTATION_TOO_LARGE.because(
                    "It has " + text.size() + " bytes, and the limit is " + maxLength + ".");
        }
        return parse(text);
    }

    static SdJwt of(String jwt, List<String> disclosures) {
        return new SdJwt(jwt, disclosures);
    }

    public String issuer() {
        JsonNode issuer = payload.path(ISSUER);
        if (!issuer.isTextual()) {
            throw Flaw.ISSUER_NOT_FOUND.because("The payload does not name its issuer in clear, as iss.");
        }
        return issuer.asText();
    }

    /** All that it reveals. */
    public ObjectNode claims() {
        return new Unfolding(payload, disclosures).claims();
    }

    /** The top-level claims that a presentation can withhold, whole or in part. */
    public List<String> disclosable() {
        Unfolding unfolding = new Unfolding(payload, disclosures);
        return disclosures.stream().map(unfolding::claimOf).distinct().toList();
    }

    /** Reveals these top-level claims with all that is inside them, and what the issuer left in clear. */
    public SdJwt present(Collection<String> chosen) {
        Unfolding unfolding = new Unfolding(payload, disclosures);
        for (String claim : chosen) {
            if (!unfolding.claims().has(claim)) {
                throw Flaw.DISCLOSED_CLAIM_NOT_FOUND.because("The credential has no claim " + claim + ".");
            }
        }
        return new SdJwt(
                jwt,
                disclosures.stream()
                        .filter(disclosure -> chosen.contains(unfolding.claimOf(disclosure)))
                        .toList());
    }

    /** Gives the claims, if one of these issuers signed them, and they are in force and meet the requirements. */
    public ObjectNode verify(Map<String, Jwk> issuers, List<Requirement> requirements, BlockInfo block) {
        Jwk key = issuers.get(issuer());
        if (key == null) {
            throw Flaw.PUB_KEY_NOT_FOUND.because("The route does not trust the issuer " + issuer() + ".");
        }
        if (!ALGORITHM.equals(header.path("alg").textValue()) || header.has("crit")) {
            throw Flaw.UNSUPPORTED_ALGORITHM.because("The JWT must be signed with EdDSA, without critical extensions.");
        }
        if (!key.verifies(Bytes.utf8(jwt.substring(0, jwt.lastIndexOf('.'))), signature)) {
            throw Flaw.SIGNATURE_INVALID.because("The signature is not that of the issuer " + issuer() + ".");
        }
        ObjectNode claims = claims();
        checkPeriod(claims, block.time());
        requirements.forEach(requirement -> requirement.check(claims, block));
        return claims;
    }

    public ByteString bytes() {
        return Bytes.utf8(toString());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SdJwt that && jwt.equals(that.jwt) && disclosures.equals(that.disclosures);
    }

    @Override
    public int hashCode() {
        return Objects.hash(jwt, disclosures);
    }

    @Override
    public String toString() {
        return Stream.concat(Stream.of(jwt), disclosures.stream()).collect(joining(SEPARATOR, "", SEPARATOR));
    }

    private static void checkPeriod(JsonNode claims, Instant time) {
        BigDecimal now = BigDecimal.valueOf(time.getEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9));
        if (claims.has(EXPIRY) && now.compareTo(seconds(claims, EXPIRY)) >= 0) {
            throw Flaw.PRESENTATION_EXPIRED.because("The credential's exp has passed.");
        }
        if (claims.has(NOT_BEFORE) && now.compareTo(seconds(claims, NOT_BEFORE)) < 0) {
            throw Flaw.PRESENTATION_NOT_YET_VALID.because("The credential's nbf is still to come.");
        }
    }

    private static BigDecimal seconds(JsonNode claims, String name) {
        if (!claims.path(name).isNumber()) {
            throw Flaw.PRESENTATION_MALFORMED.because("The claim " + name + " is not a number of seconds.");
        }
        return claims.path(name).decimalValue();
    }

    private static JsonNode object(String encoded, String part) {
        JsonNode json = Base64Url.json(encoded, Flaw.PRESENTATION_MALFORMED, part);
        if (!json.isObject()) {
            throw Flaw.PRESENTATION_MALFORMED.because(part + " is not a JSON object.");
        }
        return json;
    }
}
