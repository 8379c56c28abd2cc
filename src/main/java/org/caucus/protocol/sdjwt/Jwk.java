package org.caucus.protocol.sdjwt;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Ed25519Signature;
import org.caucus.protocol.json.Json;

/** An issuer's public key, as a JSON Web Key. Only Ed25519 is supported. */
public record Jwk(String kty, String crv, String x) {

    private static final String TYPE = "OKP";
    private static final String CURVE = "Ed25519";

    public Jwk {
        if (!kty.equals(TYPE) || !crv.equals(CURVE)) {
            throw new BadValueException(
                    "UnsupportedKeyType: An issuer's key must be of type OKP on the curve Ed25519.");
        }
        // Anyone can sign for a point of small order.
        if (Base64Url.decode(x)
                .filter(key -> key.size() == Ed25519.PUBLIC_KEY_SIZE)
                .filter(key -> Ed25519.validatePublicKeyFull(key.toByteArray(), 0))
                .isEmpty()) {
            throw new BadValueException("This is not an Ed25519 public key: 32 bytes in base64url without padding.");
        }
    }

    public static Jwk ed25519(String x) {
        return new Jwk(TYPE, CURVE, x);
    }

    /** Passes over members such as {@code kid}, but refuses a private key, which must not get onto a chain. */
    public static Jwk read(ByteString json) {
        JsonNode key = Json.parse(json);
        if (key.has("d")) {
            throw new BadValueException("This JWK holds a private key. Give it without its member d.");
        }
        return new Jwk(
                key.path("kty").asText(),
                key.path("crv").asText(),
                key.path("x").asText());
    }

    boolean verifies(ByteString message, ByteString signature) {
        return Ed25519Signature.verifies(Base64Url.decode(x).orElseThrow(), message, signature);
    }
}
