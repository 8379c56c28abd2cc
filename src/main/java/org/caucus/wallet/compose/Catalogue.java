package org.caucus.wallet.compose;

import java.util.List;
import java.util.Optional;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** The kinds of action, in the order in which they are offered. */
public record Catalogue(List<ActionKind> kinds) {

    public Catalogue {
        kinds = List.copyOf(kinds);
        if (kinds.stream().map(ActionKind::id).distinct().count() < kinds.size()) {
            throw new IllegalArgumentException("Two kinds of action have the same id");
        }
    }

    public Optional<ActionKind> find(String id) {
        return kinds.stream().filter(kind -> kind.id().equals(id)).findFirst();
    }

    /** The kind of an action, provided that this version understands all that was typed for it. */
    public ActionKind kindOf(TypedAction action) {
        ActionKind kind = find(action.kind())
                .orElseThrow(() -> new Refusal(
                        "This version of Caucus has no kind of action called " + SafeText.line(action.kind()) + "."));
        List<String> names = kind.inputs().stream().map(Input::name).toList();
        for (String name : action.texts().keySet()) {
            if (!names.contains(name)) {
                throw new Refusal("There is no input called %s. It takes %s."
                        .formatted(SafeText.line(name), Phrases.list(names)));
            }
        }
        return kind;
    }

    /** The name of the action's kind, or else its id. */
    public String nameOf(TypedAction action) {
        return find(action.kind()).map(ActionKind::name).orElseGet(() -> SafeText.line(action.kind()));
    }
}
