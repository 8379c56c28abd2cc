package org.caucus.wallet.assess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Effects.Check;

/** Adds to what a proposal would do here what its packets would do on their hosts. */
record HostEffects(Node node, Hosts hosts) {

    private static final Check NO_SIMULATION = Check.unknown(
            "A host cannot simulate in an interchain account's name, so these are checks of today's state, and anything else that could stop it is unknown.");

    Effects after(Effects here, Agenda agenda) {
        Map<Address, List<Deed.Packet>> byController = agenda.all(Deed.Packet.class)
                .collect(Collectors.groupingBy(Deed.Packet::controller, LinkedHashMap::new, Collectors.toList()));
        if (byController.isEmpty() || here.outcome() == Effects.Outcome.OVER) {
            return here;
        }
        List<Effects> abroad = byController.values().stream().map(this::check).toList();
        List<Check> checks = abroad.stream()
                .flatMap(effects -> effects.checks().stream())
                .distinct()
                .toList();
        Optional<Check> failure = checks.stream()
                .filter(check -> check.result() == Check.Result.FAILS)
                .findFirst();
        boolean doubtful = checks.stream().anyMatch(check -> check.result() == Check.Result.UNKNOWN);
        Effects.Outcome outcome = here.outcome();
        String summary = here.summary();
        if (outcome != Effects.Outcome.FAILS && failure.isPresent()) {
            outcome = Effects.Outcome.FAILS;
            summary = "It would be executed here, and fail on the host. "
                    + failure.get().text();
        } else if (outcome == Effects.Outcome.SUCCEEDS) {
            outcome = doubtful ? Effects.Outcome.UNKNOWN : outcome;
            summary = "Executed now, its packet would be sent. "
                    + (doubtful ? "Not all of it could be checked on the host." : "It passes the checks on the host.");
        }
        boolean moves = outcome != Effects.Outcome.FAILS;
        return new Effects(
                outcome,
                summary,
                here.original(),
                Stream.concat(Stream.of(here), abroad.stream())
                        .filter(effects -> moves)
                        .flatMap(effects -> effects.transfers().stream())
                        .toList(),
                Stream.concat(Stream.of(here), abroad.stream())
                        .filter(effects -> moves)
                        .flatMap(effects -> effects.balances().stream())
                        .toList(),
                here.changes(),
                failure.isPresent()
                        ? checks
                        : Stream.concat(checks.stream(), Stream.of(NO_SIMULATION))
                                .toList());
    }

    /** Why one of the packets could not even leave. */
    Optional<String> whyCannotSend(Agenda agenda) {
        return agenda.all(Deed.Packet.class)
                .map(Deed.Packet::controller)
                .distinct()
                .flatMap(address -> Controller.read(node, address).whyCannotSend().stream())
                .findFirst();
    }

    private Effects check(List<Deed.Packet> packets) {
        Deed.Packet first = packets.get(0);
        try {
            Controller controller = Controller.read(node, first.controller());
            List<CosmosMsg> messages = packets.stream()
                    .flatMap(packet -> packet.messages().stream())
                    .toList();
            return controller
                    .whyCannotSend()
                    .map(reason -> only(Check.fails(reason)))
                    .or(() -> hosts.read(
                            controller,
                            host -> new HostCheck(
                                            host,
                                            first.host().say(),
                                            controller.account().orElseThrow())
                                    .of(messages)))
                    .orElseGet(
                            () -> only(Check.unknown("Nothing could be checked. " + Hosts.whyUnreached(controller))));
        } catch (Refusal unreadable) {
            return only(Check.unknown("Nothing could be checked. " + unreadable.getMessage()));
        }
    }

    private static Effects only(Check check) {
        return Effects.checked(List.of(check), List.of(), List.of());
    }
}
