package org.caucus.wallet.compose;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Durations;

/**
 * The interchain account that is to run a composition's actions, and its packet's terms as they were typed.
 *
 * @param timeout empty for the controller's own
 */
public record Destination(Address controller, String timeout, String memo) {

    public static Destination of(Address controller) {
        return new Destination(controller, "", "");
    }

    /** Nothing for an empty text. */
    public static Optional<Uint64> seconds(String timeout) {
        return Optional.of(timeout)
                .filter(text -> !text.isBlank())
                .map(text -> Uint64.of(Durations.parse(text).toSeconds()));
    }

    CosmosMsg wrap(Controller through, List<CosmosMsg> messages) {
        return through.send(
                messages,
                memo.isEmpty() ? null : memo,
                Refusal.about("The packet's timeout", () -> seconds(timeout)).orElse(null));
    }
}
