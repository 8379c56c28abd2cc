package org.caucus.wallet.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.problem.Refusal;

/** Finds the forms for messages that were written elsewhere. A form is used only if it gives the very same messages. */
record Recognition(Catalogue catalogue, Context context) {

    /** Nobody edits more forms than this, and a window of thousands would freeze. */
    private static final int MAX_FORMS = 30;

    private record Match(TypedAction action, int length) {}

    List<TypedAction> actions(List<CosmosMsg> messages) {
        List<TypedAction> actions = new ArrayList<>();
        int done = 0;
        int next = 0;
        while (next < messages.size() && actions.size() < MAX_FORMS) {
            Optional<Match> match = longestMatch(messages.subList(next, messages.size()), actions);
            if (match.isPresent()) {
                asJson(messages.subList(done, next)).ifPresent(actions::add);
                actions.add(match.get().action());
                next += match.get().length();
                done = next;
            } else {
                next++;
            }
        }
        asJson(messages.subList(done, messages.size())).ifPresent(actions::add);
        return actions;
    }

    /** Among equals, the kind that is offered first. One that replaces a state can be used only once. */
    private Optional<Match> longestMatch(List<CosmosMsg> rest, List<TypedAction> earlier) {
        return catalogue.kinds().stream()
                .filter(kind -> kind.suits(context))
                .filter(kind -> earlier.stream()
                        .noneMatch(action ->
                                action.basis() != null && action.kind().equals(kind.id())))
                .flatMap(kind -> match(kind, rest).stream())
                .reduce((best, other) -> other.length() > best.length() ? other : best);
    }

    private Optional<Match> match(ActionKind kind, List<CosmosMsg> rest) {
        try {
            Optional<TypedAction> guess = kind.recognise(rest, context)
                    .filter(texts -> kind.whyNot(context).isEmpty())
                    .map(texts -> kind.start(context).with(texts));
            return guess.flatMap(action -> {
                List<CosmosMsg> given = kind.messages(new Form(action, context));
                boolean same =
                        !given.isEmpty() && given.size() <= rest.size() && given.equals(rest.subList(0, given.size()));
                return same ? Optional.of(new Match(action, given.size())) : Optional.empty();
            });
        } catch (Refusal | BadValueException | JsonException notThisKind) {
            return Optional.empty();
        }
    }

    private Optional<TypedAction> asJson(List<CosmosMsg> messages) {
        return messages.isEmpty() ? Optional.empty() : Optional.of(new CustomJson().of(messages, context));
    }
}
