package org.caucus.wallet.identity;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * An issuer as it describes itself. Anyone can create one under any name, so only its address tells it from another.
 *
 * @param creator who may change and remove it, as the chain spells that; it may be empty
 * @param verified whether an operator has vouched for it since its details last changed
 */
public record Issuer(
        Address address,
        String name,
        String description,
        String url,
        String logo,
        String legalEntity,
        String creator,
        boolean verified) {

    static Issuer of(Address address, IssuerDetails details, boolean verified) {
        return new Issuer(
                address,
                details.getName(),
                details.getDescription(),
                details.getUrl(),
                details.getLogo(),
                details.getLegalEntity(),
                details.getCreator(),
                verified);
    }

    /** Its name, safe to show. */
    public String title() {
        return SafeText.line(Phrases.clipped(name));
    }

    /** For a list to choose from. */
    public String brief() {
        return title() + " (" + Phrases.shortened(address) + ")" + (verified ? "" : ", not verified");
    }

    public boolean wasCreatedBy(Address someone) {
        return creator.equals(someone.toString());
    }

    public List<Fact> facts(Labels labels) {
        String maker = labels.names().keySet().stream()
                .filter(this::wasCreatedBy)
                .findFirst()
                .map(labels::full)
                .orElse(creator.isEmpty() ? "None" : creator);
        return Stream.of(
                        new Fact("Description", description),
                        new Fact("Legal entity", legalEntity),
                        new Fact("Web page", url),
                        new Fact("Logo", logo),
                        new Fact("Creator", maker))
                .filter(fact -> !fact.value().isEmpty())
                .map(fact -> new Fact(fact.name(), SafeText.line(fact.value())))
                .toList();
    }
}
