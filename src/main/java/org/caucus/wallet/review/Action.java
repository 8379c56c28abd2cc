package org.caucus.wallet.review;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;

/**
 * One thing that a transaction or a proposal does. Its text is safe to show.
 *
 * @param decoded false where Caucus could only repeat the raw message
 * @param details its parts, or the actions nested in it
 */
public record Action(String text, boolean decoded, List<Action> details) {

    public Action {
        text = SafeText.line(text);
        details = List.copyOf(details);
    }

    public static Action of(String text, Action... details) {
        return of(text, List.of(details));
    }

    public static Action of(String text, List<Action> details) {
        return new Action(text, true, details);
    }

    public static Action of(Fact fact) {
        return of(fact.name() + ": " + fact.value());
    }

    public static Action undecoded(String text, String raw) {
        return new Action(text, false, List.of(Action.of(raw)));
    }

    /** This action with further parts after its own. */
    public Action with(List<Action> more) {
        return new Action(
                text, decoded, Stream.concat(details.stream(), more.stream()).toList());
    }
}
