package org.caucus.wallet.notary;

import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.verifier.RouteRequirements;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;

/**
 * A route as the verifier has it now.
 *
 * @param admin who can change it. The first to register an application's address becomes that, whoever owns the address.
 */
public record LiveRoute(RouteName name, Address admin, RouteRequirements requirements) {

    public List<Fact> facts(Labels labels) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Admin", labels.full(admin)));
        facts.add(new Fact("Trusts", Phrases.list(RouteWords.issuers(requirements))));
        facts.add(new Fact("Requires", RouteWords.all(requirements.presentationRequired())));
        return facts;
    }
}
