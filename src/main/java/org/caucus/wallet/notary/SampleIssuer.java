package org.caucus.wallet.notary;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.protocol.sdjwt.Issuer;
import org.caucus.protocol.sdjwt.Jwk;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;

/** The issuer of test credentials. Its key follows from its name, so anyone can make its credentials. */
public final class SampleIssuer {

    public static final String NAME = "sample-issuer";
    public static final String CAVEAT =
            "The sample issuer's key is known to everyone, so its credentials prove nothing.";

    private static final Issuer ISSUER = new Issuer(NAME, Bytes.sha256(Bytes.utf8("caucus " + NAME)));

    /**
     * What a test credential says. All but the first are the claims that the notary and the verifier look for.
     *
     * @param info the NotaryInfo under which its holder may notarise
     * @param subject the only sender who can use it, where the NotaryInfo binds senders
     * @param asset the data that it vouches for
     * @param index its number on a revocation list
     */
    public record Terms(
            ObjectNode claims,
            Optional<Uint64> info,
            Optional<Address> subject,
            Optional<AssetId> asset,
            Optional<Uint64> index,
            Optional<Duration> validity) {}

    private SampleIssuer() {}

    public static Jwk key() {
        return ISSUER.jwk();
    }

    static void requirePlayMoney(Network network) {
        if (!network.playMoney()) {
            throw new Refusal(CAVEAT + " It serves only the sandbox, not " + network.name() + ".");
        }
    }

    static Credential issue(Terms terms, Instant now) {
        ObjectNode claims = terms.claims().deepCopy();
        terms.info().ifPresent(id -> claims.put(VerifierRoute.INFO_CLAIM, id.toBigInteger()));
        terms.subject().ifPresent(sender -> claims.put(VerifierRoute.SENDER_CLAIM, sender.toString()));
        terms.asset().ifPresent(id -> claims.put(VerifierRoute.ASSET_CLAIM, id.toString()));
        terms.index().ifPresent(number -> claims.put(Requirement.INDEX, number.toBigInteger()));
        terms.validity()
                .map(length -> Json.write(new Expiration.AtTime(Timestamp.of(now.plus(length)))))
                .ifPresent(end -> claims.put(Requirement.EXPIRATION, end.toStringUtf8()));
        if (claims.isEmpty()) {
            throw new Refusal("The credential would say nothing. Give it a claim.");
        }
        return new Credential(ISSUER.issue(claims));
    }
}
