package org.caucus.wallet.notary;

import java.util.List;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.verifier.VerifierInstantiate;
import org.caucus.wallet.review.Labels;

/** Where a route is kept on the verifier: under an application's address and a number. */
public record RouteName(Address app, Uint64 id) {

    /** Reads {@code APP/ID}, or the id alone of one of the owner's routes. */
    public static RouteName parse(String text, Address owner, Function<String, Address> addresses) {
        int slash = text.lastIndexOf('/');
        String number = text.substring(slash + 1).strip();
        if (!number.matches("[0-9]+")) {
            throw new BadValueException(
                    "Give a route as its number, or as the application's name or address, a slash and the number.");
        }
        return new RouteName(slash < 0 ? owner : addresses.apply(text.substring(0, slash)), Uint64.parse(number));
    }

    public static RouteName of(VerifierRoute route) {
        return new RouteName(route.appAddr(), route.routeId());
    }

    public VerifierRoute requiring(List<Requirement> additional) {
        return new VerifierRoute(VerifierInstantiate.TYPE, app, id, additional);
    }

    public String words(Labels labels) {
        return "route " + id + " of " + labels.full(app);
    }
}
