package org.caucus.protocol.sdjwt;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.caucus.protocol.json.Json;
import org.jspecify.annotations.Nullable;

/** A payload with each disclosure put where its digest stands. */
final class Unfolding {

    private final Map<String, Disclosure> unplaced = new LinkedHashMap<>();
    private final Set<String> digestsMet = new HashSet<>();
    private final Map<String, String> claimByDisclosure = new LinkedHashMap<>();
    private final ObjectNode claims;

    Unfolding(JsonNode payload, List<String> disclosures) {
        JsonNode hash = payload.path(Disclosure.HASH_FIELD);
        if (!hash.isMissingNode() && !Disclosure.HASH.equals(hash.textValue())) {
            throw Flaw.UNSUPPORTED_ALGORITHM.because("The digests must be made with " + Disclosure.HASH + ".");
        }
        for (int index = 0; index < disclosures.size(); index++) {
            Disclosure disclosure = Disclosure.read(disclosures.get(index), index + 1);
            if (unplaced.put(disclosure.digest(), disclosure) != null) {
                throw Flaw.DISCLOSURE_INVALID.because("Disclosure " + (index + 1) + " is repeated.");
            }
        }
        this.claims = object(payload, null, 1);
        claims.remove(Disclosure.HASH_FIELD);
        if (!unplaced.isEmpty()) {
            int place = disclosures.indexOf(unplaced.values().iterator().next().encoded()) + 1;
            throw Flaw.DISCLOSURE_INVALID.because("Disclosure " + place + " is not one that the issuer signed.");
        }
    }

    ObjectNode claims() {
        return claims;
    }

    /** The top-level claim that a disclosure is, or is a part of. */
    String claimOf(String disclosure) {
        return requireNonNull(claimByDisclosure.get(disclosure));
    }

    /** Disclosures can nest in each other, so the bound on each one's JSON does not bound the whole. */
    private JsonNode unfold(JsonNode node, String claim, int depth) {
        if (!node.isContainerNode()) {
            return node;
        }
        if (depth > Json.MAX_DEPTH) {
            throw Flaw.DISCLOSURE_INVALID.because("The claims are nested over " + Json.MAX_DEPTH + " levels deep.");
        }
        return node.isObject() ? object(node, claim, depth) : array(node, claim, depth);
    }

    private ObjectNode object(JsonNode node, @Nullable String claim, int depth) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        node.forEachEntry((name, value) -> {
            if (!name.equals(Disclosure.DIGESTS)) {
                fields.set(name, unfold(value, claim == null ? name : claim, depth + 1));
            }
        });
        JsonNode digests = node.path(Disclosure.DIGESTS);
        if (!digests.isMissingNode() && !digests.isArray()) {
            throw Flaw.PRESENTATION_MALFORMED.because("_sd is not a list of digests.");
        }
        for (JsonNode digest : digests) {
            take(digest).ifPresent(disclosure -> {
                String name = disclosure.name();
                if (name == null) {
                    throw Flaw.DISCLOSURE_INVALID.because("A claim is disclosed without a name.");
                }
                if (fields.has(name)) {
                    throw Flaw.DISCLOSURE_INVALID.because("The claim " + name + " is disclosed but already there.");
                }
                fields.set(name, place(disclosure, claim == null ? name : claim, depth));
            });
        }
        return fields;
    }

    private ArrayNode array(JsonNode node, String claim, int depth) {
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        for (JsonNode item : node) {
            if (item.size() == 1 && item.has(Disclosure.ELEMENT)) {
                take(item.get(Disclosure.ELEMENT)).ifPresent(disclosure -> {
                    if (disclosure.name() != null) {
                        throw Flaw.DISCLOSURE_INVALID.because("An element of " + claim + " is disclosed with a name.");
                    }
                    items.add(place(disclosure, claim, depth));
                });
            } else {
                items.add(unfold(item, claim, depth + 1));
            }
        }
        return items;
    }

    private JsonNode place(Disclosure disclosure, String claim, int depth) {
        claimByDisclosure.put(disclosure.encoded(), claim);
        return unfold(disclosure.value(), claim, depth + 1);
    }

    /** A digest may stand only once, or a short presentation could unfold into claims of any size. */
    private Optional<Disclosure> take(JsonNode digest) {
        if (!digest.isTextual()) {
            throw Flaw.PRESENTATION_MALFORMED.because("A digest is not a string.");
        }
        if (!digestsMet.add(digest.asText())) {
            throw Flaw.DISCLOSURE_INVALID.because("A digest stands in two places.");
        }
        return Optional.ofNullable(unplaced.remove(digest.asText()));
    }
}
