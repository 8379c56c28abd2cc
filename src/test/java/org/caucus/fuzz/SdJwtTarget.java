package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.sdjwt.Credentials;
import org.caucus.protocol.sdjwt.Criterion;
import org.caucus.protocol.sdjwt.Jwk;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.sdjwt.SdJwt;
import org.caucus.wallet.decode.PaperChain;
import org.caucus.wallet.notary.Claim;
import org.caucus.wallet.words.SafeText;

/** Presentations: as they are, when no change may verify, and as their issuer would sign them again. */
final class SdJwtTarget implements Target {

    private static final Map<String, Jwk> ISSUERS = Map.of("i", Jwk.ed25519(Credentials.KEY));

    private static final List<Criterion> CRITERIA = List.of(
            new Criterion.IsText("supplier"),
            new Criterion.IsBoolean(true),
            new Criterion.IsNumber(Uint64.ONE, Criterion.Operator.GREATER_THAN),
            new Criterion.NotContainedIn(List.of(Uint64.ONE)),
            new Criterion.Expires(true));

    private final List<String> issued = Json.parse(Fixtures.read("protocol/sdjwt/made-by-sd-jwt-core.json"))
            .valueStream()
            .flatMap(made -> Stream.of(made.path("credential"), made.path("presentation")))
            .filter(JsonNode::isTextual)
            .map(JsonNode::asText)
            .distinct()
            .toList();

    @Override
    public List<ByteString> seeds() {
        return issued.stream().map(Bytes::utf8).toList();
    }

    @Override
    public boolean check(ByteString document) {
        String text = document.toStringUtf8();
        if (verified(text).isPresent()) {
            List<String> parts = List.of(text.split("~"));
            assertThat(parts).allMatch(this::isIssued);
        }
        Optional<SdJwt> token = verified(signedAgain(text));
        token.ifPresent(SdJwtTarget::checkUse);
        return token.isPresent();
    }

    private boolean isIssued(String part) {
        return issued.stream().anyMatch(seed -> ("~" + seed).contains("~" + part + "~"));
    }

    private static void checkUse(SdJwt token) {
        assertThat(SdJwt.parse(token.bytes())).isEqualTo(token);
        assertThat(token.present(token.disclosable())).isEqualTo(token);
        assertThat(token.present(List.of()).disclosable()).isEmpty();
        assertThat(Claim.allOf(token)).noneMatch(claim -> SafeText.hidesSomething(claim.words()));
        JsonNode claims = token.claims();
        claims.propertyStream().limit(10).forEach(claim -> {
            for (Criterion criterion : CRITERIA) {
                Expected.BAD_VALUE.passes(
                        () -> new Requirement(claim.getKey(), criterion).check(claims, PaperChain.NOW));
            }
        });
    }

    private static Optional<SdJwt> verified(String text) {
        return Expected.BAD_VALUE.attempt(() -> {
            SdJwt token = SdJwt.parse(text);
            token.verify(ISSUERS, List.of(), PaperChain.NOW);
            return token;
        });
    }

    /** The issuer also adds the digest of each disclosure that was changed. */
    private String signedAgain(String text) {
        List<String> parts = List.of(text.split("~", -1));
        String[] jwt = parts.get(0).split("\\.", -1);
        if (jwt.length != 3 || !jwt[1].matches("[\\w-]*") || jwt[1].length() % 4 == 1) {
            return text;
        }
        String payload =
                ByteString.copyFrom(Base64.getUrlDecoder().decode(jwt[1])).toStringUtf8();
        for (String disclosure : parts.subList(1, Math.max(1, Math.min(parts.size() - 1, 20)))) {
            String digest = encoded(Bytes.sha256(Bytes.utf8(disclosure)));
            if (!isIssued(disclosure)) {
                payload = payload.replaceFirst("\"_sd\":\\[(?=\")", "$0\"" + digest + "\",");
            }
        }
        byte[] signed = Bytes.utf8(jwt[0] + "." + encoded(Bytes.utf8(payload))).toByteArray();
        byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
        Ed25519.sign(Credentials.SEED.toByteArray(), 0, signed, 0, signed.length, signature, 0);
        return ByteString.copyFrom(signed).toStringUtf8() + "." + encoded(ByteString.copyFrom(signature))
                + text.substring(parts.get(0).length());
    }

    private static String encoded(ByteString bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }
}
