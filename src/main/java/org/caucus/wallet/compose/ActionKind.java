package org.caucus.wallet.compose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;

/**
 * One thing that a proposal can do. It declares its inputs, from which both fronts build their forms, and turns what is
 * typed into messages. Every method that is given a {@link Context} or a {@link Form} may ask the chain.
 */
public abstract class ActionKind {

    /** Which chain it can run on. */
    public enum Where {
        ANYWHERE,
        OWN_CHAIN,
        HOST
    }

    private final String id;
    private final String group;
    private final String name;
    private final List<Input<?>> inputs;

    /**
     * Declares a kind.
     *
     * @param id what drafts and the command line call it, and so never changes
     * @param group the heading under which it is offered
     */
    protected ActionKind(String id, String group, String name, Input<?>... inputs) {
        this.id = id;
        this.group = group;
        this.name = name;
        this.inputs = List.of(inputs);
    }

    public final String id() {
        return id;
    }

    public final String group() {
        return group;
    }

    public final String name() {
        return name;
    }

    public final List<Input<?>> inputs() {
        return inputs;
    }

    /** A new action of this kind, before anything is typed. */
    public final TypedAction start(Context context) {
        return new TypedAction(
                id,
                suits(context) ? usualTexts(context) : Map.of(),
                basis(context).orElse(null));
    }

    public Where where() {
        return Where.ANYWHERE;
    }

    /** Whether it can run on the context's chain. */
    public final boolean suits(Context context) {
        return where() != (context.through().isPresent() ? Where.OWN_CHAIN : Where.HOST);
    }

    /** Why the account cannot do this at all. */
    public Optional<String> whyNot(Context context) {
        return Optional.empty();
    }

    public final void requirePossible(Context context) {
        if (!suits(context)) {
            throw new Refusal(
                    where() == Where.HOST
                            ? "Only an interchain account can do this."
                            : "This concerns the account's own chain, so an interchain account cannot do it.");
        }
        whyNot(context).ifPresent(reason -> {
            throw new Refusal(reason);
        });
    }

    /** The messages of a form whose every input is valid. None if it would change nothing. */
    protected abstract List<CosmosMsg> messages(Form form);

    /** What the inputs hold at first, by their names. The others are empty. */
    protected Map<String, String> usualTexts(Context context) {
        return Map.of();
    }

    /**
     * What the action replaces as a whole, if it does. Drafted on an older state, it would quietly undo every change made
     * since, so it is then refused; and so is a second one in the same proposal.
     */
    protected Optional<Object> replaces(Context context) {
        return Optional.empty();
    }

    /** What helps while the form is being filled in, such as a balance. Its inputs may still be wrong. */
    protected List<Note> remarks(Form form) {
        return List.of();
    }

    /** The texts that might give the first of these messages, or the first several. The caller checks that they do. */
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return Optional.empty();
    }

    final Optional<String> basis(Context context) {
        return (suits(context) ? replaces(context) : Optional.empty())
                .map(state -> Bytes.hex(Bytes.sha256(Json.write(state))));
    }
}
