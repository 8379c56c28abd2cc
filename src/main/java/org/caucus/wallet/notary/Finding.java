package org.caucus.wallet.notary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.protocol.notary.AssetId;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;

/**
 * Whether some data is notarised.
 *
 * @param lookalike where it is not, the id under which the same text is
 */
public record Finding(AssetId id, Optional<Asset> asset, Optional<AssetId> lookalike) {

    public String summary() {
        return asset.map(found -> "It is notarised as " + (found.invoice().isPresent() ? "an invoice." : "a document."))
                .orElseGet(() -> "It is not notarised"
                        + lookalike
                                .map(other -> ", but the same text in other bytes is, as " + other)
                                .orElse("") + ". " + AssetFile.EXACT_BYTES);
    }

    public List<Fact> facts(Labels labels) {
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Asset id", id.toString())));
        asset.ifPresent(found -> facts.addAll(found.facts(labels)));
        return facts;
    }
}
