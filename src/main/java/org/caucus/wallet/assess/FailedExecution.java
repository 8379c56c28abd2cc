package org.caucus.wallet.assess;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.review.Risk;

/**
 * A DAO DAO module's report that a proposal's messages failed. The transaction around it succeeds, and uses the proposal up.
 *
 * @param error the chain's own words
 */
public record FailedExecution(Uint64 id, String error) {

    /** Only a contract whose proposal the transaction itself executes is believed. */
    public static Optional<FailedExecution> in(List<Event> events, Agenda agenda) {
        return agenda.all(Deed.Executing.class)
                .filter(executing -> !executing.nested())
                .map(Deed.Executing::proposal)
                .flatMap(proposal -> events.stream()
                        .filter(event -> event.type().equals("wasm")
                                && event.value("_contract_address")
                                        .equals(Optional.of(proposal.vote().toString()))
                                && event.value(DaoProposal.FAILURE)
                                        .equals(Optional.of(proposal.id().toString())))
                        .map(event -> new FailedExecution(
                                proposal.id(), event.value("error").orElse(""))))
                .findFirst();
    }

    /** How a simulation's summary begins, where no failure undoes all of it. */
    static String lead(String success, List<Event> events) {
        return events.stream()
                        .anyMatch(event -> event.value(DaoProposal.FAILURE).isPresent())
                ? success + " but for another DAO's proposal that it executes"
                : success;
    }

    Risk risk() {
        return Risk.severe(
                Risk.Code.FAILED_EXECUTION,
                "The messages of proposal " + id
                        + " would fail now. The transaction would go through all the same, and the proposal could never be executed again.");
    }
}
