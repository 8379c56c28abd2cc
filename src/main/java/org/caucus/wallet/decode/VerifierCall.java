package org.caucus.wallet.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.notary.Allowlist;
import org.caucus.protocol.verifier.PackedRequirements;
import org.caucus.protocol.verifier.RouteRequirements;
import org.caucus.protocol.verifier.VerifierExecute;
import org.caucus.wallet.notary.RouteName;
import org.caucus.wallet.notary.RouteWords;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Action;

/** Reads a call of the SD-JWT verifier, or of the notary's list of senders. */
record VerifierCall(Scope scope, Address contract) {

    /** Nothing if what it holds in base64 cannot be read. */
    Optional<Action> read(VerifierExecute message) {
        try {
            return Optional.of(words(message));
        } catch (BadValueException | JsonException unreadable) {
            return Optional.empty();
        }
    }

    Action read(Allowlist.Execute message) {
        Allowlist.Execute.UpdateCallers update = (Allowlist.Execute.UpdateCallers) message;
        return Action.of(
                "Change whom " + scope.say().address(contract) + " lets notarise",
                Stream.concat(
                                update.add().stream().map(sender -> Action.of("Allow " + scope.address(sender))),
                                update.remove().stream()
                                        .map(sender -> Action.of("No longer allow " + scope.address(sender))))
                        .toList());
    }

    private Action words(VerifierExecute message) {
        String place = " on the verifier " + scope.say().address(contract);
        if (message instanceof VerifierExecute.Register register) {
            return Action.of(
                    "Become the admin of the routes of " + scope.address(register.appAddr()) + place,
                    register.requests().stream()
                            .map(route -> Action.of("Set up route " + route.routeId(), terms(route.requirements())))
                            .toList());
        }
        if (message instanceof VerifierExecute.Update update) {
            String route = name(update.appAddr(), update.routeId()) + place;
            PackedRequirements wanted = update.routeCriteria();
            if (wanted == null) {
                return Action.of("Delete " + route + ". Nothing can then be notarised where it is required");
            }
            return Action.of("Set " + route + ", in place of all that it required", terms(wanted))
                    .with(restored(new RouteName(update.appAddr(), update.routeId()), wanted.unpack()));
        }
        if (message instanceof VerifierExecute.Deregister removal) {
            return Action.of("Delete every route of " + scope.address(removal.appAddr()) + place
                    + ". Anyone can then set up routes in that name");
        }
        if (message instanceof VerifierExecute.UpdateRevocationList update) {
            VerifierExecute.Revocations change = update.request();
            return Action.of(
                    "Change the revocation list of " + name(update.appAddr(), change.routeId()) + place,
                    Stream.concat(numbered("Revoke", change.revoke()), numbered("Restore", change.unrevoke()))
                            .toList());
        }
        VerifierExecute.Verify trial = (VerifierExecute.Verify) message;
        List<Action> details = new ArrayList<>(new PresentationActions(scope)
                .read("this trial", trial.presentation()).stream().toList());
        PackedRequirements.unpack(trial.additionalRequirements())
                .forEach(requirement -> details.add(Action.of("Also require that " + RouteWords.of(requirement))));
        String route = trial.appAddr() == null
                ? "the sender's route " + trial.routeId()
                : name(trial.appAddr(), trial.routeId());
        return Action.of("Try a credential against " + route + place, details);
    }

    private List<Action> terms(PackedRequirements packed) {
        RouteRequirements route = packed.unpack();
        scope.proofread(Json.tree(route));
        return Stream.concat(
                        RouteWords.issuers(route).stream().map(issuer -> Action.of("Trust " + issuer)),
                        route.presentationRequired().stream()
                                .map(requirement -> Action.of("Require that " + RouteWords.of(requirement))))
                .toList();
    }

    /** A route that was drafted before a revocation would quietly undo it. */
    private List<Action> restored(RouteName name, RouteRequirements wanted) {
        List<Uint64> dropped = new ArrayList<>();
        try {
            scope.say()
                    .lookup()
                    .notary()
                    .flatMap(notary -> notary.routeOn(contract, name))
                    .flatMap(today -> today.requirements().revoked())
                    .ifPresent(dropped::addAll);
        } catch (Refusal onlyCalledSo) {
            return List.of(Action.of("Today's revocation list cannot be read, so this may undo revocations"));
        }
        wanted.revoked().ifPresent(dropped::removeAll);
        return numbered("This undoes today's revocation of", dropped).toList();
    }

    private String name(Address app, Uint64 id) {
        return "route " + id + " of " + scope.address(app);
    }

    private static Stream<Action> numbered(String verb, List<Uint64> numbers) {
        return numbers.isEmpty()
                ? Stream.empty()
                : Stream.of(Action.of(verb + (numbers.size() == 1 ? " the credential" : " the credentials")
                        + " with idx " + RouteWords.numbers(numbers)));
    }
}
