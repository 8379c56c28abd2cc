package org.caucus.wallet.notary;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.sdjwt.SdJwt;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.SafeText;

/** One thing that a credential says. */
public record Claim(String name, JsonNode value) {

    private static final BigDecimal LAST_SECOND =
            BigDecimal.valueOf(Long.MAX_VALUE).movePointLeft(9);

    /** All that a credential or a presentation reveals, but for its issuer's name. */
    public static List<Claim> allOf(SdJwt token) {
        return token.claims()
                .propertyStream()
                .filter(claim -> !claim.getKey().equals("iss"))
                .map(claim -> new Claim(claim.getKey(), claim.getValue()))
                .sorted(Comparator.comparing(Claim::name))
                .toList();
    }

    /** When the credential ends, if that is what this claim says. */
    public Optional<Expiration> expiry() {
        if (name.equals("exp") && value.isNumber()) {
            return Optional.of(value.decimalValue())
                    .filter(seconds -> seconds.compareTo(LAST_SECOND) < 0)
                    .map(seconds -> seconds.compareTo(BigDecimal.ONE) < 0 ? 0 : seconds.longValue())
                    .map(seconds -> new Expiration.AtTime(Timestamp.of(Instant.ofEpochSecond(seconds))));
        }
        try {
            return name.equals(Requirement.EXPIRATION) && value.isTextual()
                    ? Optional.of(Json.STRICT.read(Bytes.utf8(value.asText()), Expiration.class))
                    : Optional.empty();
        } catch (JsonException notAnExpiration) {
            return Optional.empty();
        }
    }

    /** Safe to show. */
    public String words() {
        return SafeText.line(name + ": "
                + expiry().map(end -> "valid until " + Durations.moment(end)).orElseGet(value::toString));
    }
}
