package org.caucus.protocol.sdjwt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.signers.Ed25519Signer;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.json.Json;

/** Signs credentials in a name, with an Ed25519 key. */
public final class Issuer {

    public static final int SEED_BYTES = Ed25519PrivateKeyParameters.KEY_SIZE;

    private static final int SALT_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String HEADER = Base64Url.encode(Json.write(Map.of("alg", SdJwt.ALGORITHM)));

    /** A holder who could withhold these would have a credential without an end. */
    private static final Set<String> NEVER_HIDDEN = Set.of(SdJwt.EXPIRY, SdJwt.NOT_BEFORE);

    private final String name;
    private final Supplier<String> salts;
    private final Ed25519PrivateKeyParameters key;

    public Issuer(String name, ByteString seed) {
        this(name, seed, Issuer::salt);
    }

    Issuer(String name, ByteString seed, Supplier<String> salts) {
        if (seed.size() != SEED_BYTES) {
            throw new BadValueException("An Ed25519 private key has " + SEED_BYTES + " bytes.");
        }
        this.name = name;
        this.salts = salts;
        this.key = new Ed25519PrivateKeyParameters(seed.toByteArray());
    }

    public Jwk jwk() {
        return Jwk.ed25519(
                Base64Url.encode(ByteString.copyFrom(key.generatePublicKey().getEncoded())));
    }

    /** A credential whose holder may withhold each claim but {@code exp} and {@code nbf}. */
    public SdJwt issue(ObjectNode claims) {
        return issue(claims, Set.of());
    }

    /**
     * Makes a credential with all of its disclosures.
     *
     * @param inClear further claims that every presentation shows
     */
    public SdJwt issue(ObjectNode claims, Set<String> inClear) {
        ObjectNode payload = claims.objectNode().put(SdJwt.ISSUER, name).put(Disclosure.HASH_FIELD, Disclosure.HASH);
        List<Disclosure> disclosures = new ArrayList<>();
        claims.forEachEntry((claim, value) -> {
            if (claim.equals(SdJwt.ISSUER) || Disclosure.isReserved(claim)) {
                throw new BadValueException("A claim cannot be named " + claim + ".");
            }
            if (inClear.contains(claim) || NEVER_HIDDEN.contains(claim)) {
                payload.set(claim, value);
            } else {
                disclosures.add(Disclosure.of(salts.get(), claim, value));
            }
        });
        // Sorted, so that a digest's place says nothing of its claim.
        disclosures.stream().map(Disclosure::digest).sorted().forEach(payload.putArray(Disclosure.DIGESTS)::add);
        String signed = HEADER + "." + Base64Url.encode(Json.write(payload));
        return SdJwt.of(
                signed + "." + sign(signed),
                disclosures.stream().map(Disclosure::encoded).toList());
    }

    private String sign(String text) {
        byte[] message = text.getBytes(UTF_8);
        Ed25519Signer signer = new Ed25519Signer();
        signer.init(true, key);
        signer.update(message, 0, message.length);
        return Base64Url.encode(ByteString.copyFrom(signer.generateSignature()));
    }

    private static String salt() {
        byte[] salt = new byte[SALT_BYTES];
        RANDOM.nextBytes(salt);
        return Base64Url.encode(ByteString.copyFrom(salt));
    }
}
