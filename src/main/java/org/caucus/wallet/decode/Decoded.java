package org.caucus.wallet.decode;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.wallet.review.Action;

/**
 * Messages as they were read.
 *
 * @param agendas first that of the messages themselves, then those of the proposals that they make or vote on
 */
public record Decoded(List<Action> actions, List<Agenda> agendas) {

    public Agenda own() {
        return agendas.get(0);
    }

    /** The Vote contracts whose proposals are concerned. */
    public List<Address> votes() {
        return agendas.stream().flatMap(Agenda::votes).distinct().toList();
    }
}
