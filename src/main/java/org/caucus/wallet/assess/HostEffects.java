package org.caucus.wallet.assess;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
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
        List<Effects> abroad = Stream.concat(
                        byController.values().stream().map(this::check),
                        agenda.all(Deed.ChannelClosing.class)
                                .filter(closing -> byController.containsKey(closing.controller()))
                                .map(
                                        closing -> only(
                                                Check.unknown(
                                                        "It also closes the channel, so the packet runs only if a relayer delivers it before the closing."))))
                .toList();
        boolean moves = here.outcome() != Effects.Outcome.FAILS;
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
            boolean alone = agenda.all(Deed.Packet.class).count() == 1
                    && here.transfers().isEmpty()
                    && here.changes().isEmpty();
            summary = (alone
                            ? "It would be executed here, and fail on the host. "
                            : "A packet would fail on the host, but all the rest would be carried out. ")
                    + failure.get().text();
        } else if (outcome == Effects.Outcome.SUCCEEDS) {
            outcome = doubtful ? Effects.Outcome.UNKNOWN : outcome;
            summary = "Executed now, its packet would be sent. "
                    + (doubtful ? "Not all of it could be checked on the host." : "It passes the checks on the host.");
        }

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
            return controller
                    .whyCannotSend()
                    .map(reason -> only(Check.fails(reason)))
                    .or(() -> hosts.read(
                            controller,
                            host -> inTurn(
                                    packets,
                                    () -> new HostCheck(
                                            host,
                                            first.host().say(),
                                            controller.account().orElseThrow()))))
                    .orElseGet(
                            () -> only(Check.unknown("Nothing could be checked. " + Hosts.whyUnreached(controller))));
        } catch (Refusal unreadable) {
            return only(Check.unknown("Nothing could be checked. " + unreadable.getMessage()));
        }
    }

    /** Each packet runs or fails by itself, and finds what those before it have left. */
    private static Effects inTurn(List<Deed.Packet> packets, Supplier<HostCheck> fresh) {
        List<CosmosMsg> done = List.of();
        Effects soFar = Effects.checked(List.of(), List.of(), List.of());
        Set<Check> checks = new LinkedHashSet<>();
        for (Deed.Packet packet : packets) {
            List<CosmosMsg> all =
                    Stream.concat(done.stream(), packet.messages().stream()).toList();
            Effects found = packet.messages().isEmpty()
                    ? only(Check.fails("The host refuses a packet without messages."))
                    : fresh.get().of(all);
            checks.addAll(found.checks());
            if (found.checks().stream().noneMatch(check -> check.result() == Check.Result.FAILS)) {
                done = all;
                soFar = found;
            }
        }
        return Effects.checked(List.copyOf(checks), soFar.transfers(), soFar.balances());
    }

    private static Effects only(Check check) {
        return Effects.checked(List.of(check), List.of(), List.of());
    }
}
