package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** A contract that the group tells, or stops telling, of every change of members. */
final class ChangeHooks extends ActionKind {

    enum Change {
        ADD,
        REMOVE
    }

    static final Input<Change> CHANGE = Input.oneOf("change", "Add or remove", List.of(Change.values()));
    static final Input<Address> CONTRACT =
            Input.address("contract", "The hook's contract").required("Enter the contract's address.");

    ChangeHooks() {
        super("hook", Kinds.ACCOUNT, "Change membership hooks", CHANGE, CONTRACT);
    }

    @Override
    public Where where() {
        return Where.OWN_CHAIN;
    }

    /** Hooks, like members, are for the group's admin to change. */
    @Override
    public Optional<String> whyNot(Context context) {
        return context.account().restrictions().whyNot(Restrictions.Feature.CHANGING_MEMBERS);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Address hook = form.get(CONTRACT);
        boolean adding = adds(form, hooks(form.context()));
        return List.of(CosmosMsg.execute(
                group(form.context()),
                adding ? new MembershipExecute.AddHook(hook) : new MembershipExecute.RemoveHook(hook)));
    }

    @Override
    protected List<Note> remarks(Form form) {
        List<String> hooks = hooks(form.context()).stream()
                .map(form.context().labels()::full)
                .toList();
        return List.of(
                Note.info("A hook is told of every change of members. One that fails undoes the change."),
                Note.info(hooks.isEmpty() ? "There is none today." : "Today: " + Phrases.list(hooks) + "."));
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        if (!(messages.get(0) instanceof CosmosMsg.Wasm.Execute call)) {
            return Optional.empty();
        }
        MembershipExecute order = Json.STRICT.read(call.msg(), MembershipExecute.class);
        if (order instanceof MembershipExecute.AddHook add) {
            return Optional.of(texts(Change.ADD, add.addr()));
        }
        return order instanceof MembershipExecute.RemoveHook remove
                ? Optional.of(texts(Change.REMOVE, remove.addr()))
                : Optional.empty();
    }

    /** Whether the form adds its hook. It is refused if that would change nothing. */
    static boolean adds(Form form, List<Address> today) {
        Address hook = form.get(CONTRACT);
        boolean adding = form.get(CHANGE) == Change.ADD;
        if (adding == today.contains(hook)) {
            throw new Refusal(hook + (adding ? " is a hook already." : " is not a hook."));
        }
        return adding;
    }

    private static Map<String, String> texts(Change change, Address hook) {
        return Map.of(CHANGE.name(), Phrases.lower(change), CONTRACT.name(), hook.toString());
    }

    private static List<Address> hooks(Context context) {
        return context.node().smart(group(context), new MembershipQuery.Hooks()).hooks();
    }

    private static Address group(Context context) {
        return context.account().account().group();
    }
}
