package org.caucus.wallet.compose;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.code.Codes;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.schema.Schemas;

/** Turns what was typed into a proposal's messages, and back. */
public final class Composer {

    private static final String OUTDATED =
            "What it replaces has changed since it was drafted, and it would undo that change."
                    + " Start it again from the account as it is now.";

    private final Catalogue catalogue;
    private final Drafts drafts;
    private final Contexts contexts;
    private final Schemas schemas;
    private final Codes codes;

    public Composer(Catalogue catalogue, Drafts drafts, Contexts contexts, Schemas schemas, Codes codes) {
        this.catalogue = catalogue;
        this.drafts = drafts;
        this.contexts = contexts;
        this.schemas = schemas;
        this.codes = codes;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Drafts drafts() {
        return drafts;
    }

    /** The account as it is now, on its own chain. Whatever depends on the time is worked out from this moment. */
    public Context context(Account account) {
        return context(account, Optional.empty());
    }

    /** The same, or with a controller, its interchain account on its host. */
    public Context context(Account account, Optional<Address> controller) {
        return contexts.of(account, controller);
    }

    /** The proposal, or a refusal that names the first action and input that is wrong. */
    public Draft draft(Composition composition, Context context) {
        List<CosmosMsg> messages = new ArrayList<>();
        Set<String> replacing = new HashSet<>();
        forEach(composition, action -> {
            if (action.basis() != null && !replacing.add(action.kind())) {
                throw new Refusal("A proposal can do this only once. Make the whole change in the first such action.");
            }
            List<CosmosMsg> own = messages(action, context);
            if (own.isEmpty()) {
                throw new Refusal("It would change nothing. Change something, or remove the action.");
            }
            Form form = new Form(action, context);
            catalogue.kindOf(action).inputs().forEach(input -> Refusal.about(input.name(), () -> inspect(input, form)));
            messages.addAll(own);
        });
        Destination destination = composition.destination();
        if (!composition.controller().equals(context.through().map(Controller::address))) {
            throw new IllegalArgumentException("The context is another chain's than the composition's");
        }
        if (destination != null) {
            return new Draft(
                    composition.title(),
                    composition.description(),
                    List.of(destination.wrap(context.through().orElseThrow(), messages)));
        }
        Amendment.requireWorkable(context.account().account(), context.account().constitution(), messages);
        return new Draft(composition.title(), composition.description(), messages);
    }

    /** Refuses a composition that would undo a change made since it was drafted. */
    public void requireCurrent(Composition composition, Context context) {
        forEach(composition, action -> requireCurrent(action, context));
    }

    /** What is wrong with a single input is left for its field to say. */
    public Preview preview(TypedAction action, Context context) {
        List<Note> notes = new ArrayList<>();
        try {
            ActionKind kind = catalogue.kindOf(action);
            kind.requirePossible(context);
            if (isOutdated(action, context)) {
                return new Preview(List.of(), List.of(Note.warning(OUTDATED)), true);
            }
            Form form = new Form(action, context);
            notes.addAll(kind.remarks(form));
            if (kind.inputs().stream().allMatch(input -> form.ifValid(input).isPresent())) {
                return new Preview(messages(action, context), notes, false);
            }
        } catch (Refusal | BadValueException wrong) {
            notes.add(Note.warning(Problem.of(wrong).message()));
        }
        return new Preview(List.of(), notes, false);
    }

    /** A composition that gives exactly this draft again: in forms where nothing is lost by that, or else as custom JSON. */
    public Composition reopen(Draft draft, Context context) {
        return new Composition(
                draft.title(), draft.description(), new Recognition(catalogue, context).actions(draft.messages()));
    }

    private List<CosmosMsg> messages(TypedAction action, Context context) {
        ActionKind kind = catalogue.kindOf(action);
        kind.requirePossible(context);
        requireCurrent(action, context);
        Form form = new Form(action, context);
        for (Input<?> input : kind.inputs()) {
            Refusal.about(input.name(), () -> form.get(input));
        }
        List<CosmosMsg> messages = kind.messages(form);
        context.restrictions().requireKindsOf(messages);
        return messages;
    }

    /** The checks of an input's value that are too slow for every keystroke, or that need the disk or the chain. */
    private Object inspect(Input<?> input, Form form) {
        Object value = form.get(input);
        if (input.look() instanceof Look.Message look && value instanceof JsonNode message) {
            look.addressee()
                    .apply(form)
                    .ifPresent(
                            reader -> schemas.of(form.context().node(), reader).check(look.entry(), message));
        }
        return value instanceof WasmBinary binary ? codes.check(binary) : value;
    }

    private void requireCurrent(TypedAction action, Context context) {
        if (isOutdated(action, context)) {
            throw new Refusal(OUTDATED);
        }
    }

    private boolean isOutdated(TypedAction action, Context context) {
        return !catalogue.kindOf(action).basis(context).equals(Optional.ofNullable(action.basis()));
    }

    private void forEach(Composition composition, Consumer<TypedAction> step) {
        int number = 0;
        for (TypedAction action : composition.actions()) {
            number++;
            try {
                step.accept(action);
            } catch (Refusal | BadValueException wrong) {
                Problem problem = Problem.of(wrong);
                throw new Refusal(
                        "Action %d (%s): %s".formatted(number, catalogue.nameOf(action), problem.message()),
                        problem.original());
            }
        }
    }
}
