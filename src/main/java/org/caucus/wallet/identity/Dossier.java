package org.caucus.wallet.identity;

import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;

/**
 * All that the module has on one address.
 *
 * @param hex its other spelling, which a contract's address lacks
 * @param verifications the newest first
 */
public record Dossier(
        Address address,
        @Nullable String hex,
        @Nullable Operator operator,
        @Nullable Issuer issuer,
        List<Verification> verifications) {

    public List<Fact> facts(Network network, Labels labels) {
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Address", labels.full(address))));
        if (hex != null) {
            facts.add(new Fact(
                    "In hex",
                    hex
                            + (network.keyStyle().isEthereum()
                                    ? ""
                                    : " (only a spelling: send nothing to it on Ethereum)")));
        }
        if (operator != null) {
            facts.add(new Fact("Role", operator.title()));
        }
        if (issuer != null) {
            facts.add(new Fact(
                    "Issuer", "\"" + issuer.title() + "\", " + (issuer.verified() ? "verified" : "not verified")));
        }
        return facts;
    }
}
