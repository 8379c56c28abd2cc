package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.network.AbstractModule;

/** What the actions of an account that holds the abstractaccount module's authority share. */
abstract class DecreeKind extends ActionKind {

    DecreeKind(String id, String name, Input<?>... inputs) {
        super(id, Kinds.ABSTRACT_ACCOUNTS, name, inputs);
    }

    abstract Decree decree(Form form);

    /** Nothing for a decree of another kind. */
    abstract Optional<Map<String, String>> texts(Decree decree);

    @Override
    public final Optional<String> whyNot(Context context) {
        Optional<AbstractModule> module = AbstractModule.on(context.node());
        if (module.isEmpty()) {
            return Optional.of(AbstractModule.lackingOn(context.network()));
        }
        Address authority = module.get().authority();
        return authority.equals(context.sender())
                ? context.restrictions().whyNot(Restrictions.Feature.STARGATE_MESSAGES)
                : Optional.of("Only the abstractaccount module's authority can do this, and that is "
                        + (module.get().isGoverned()
                                ? "the chain's governance"
                                : context.labels().full(authority)) + ".");
    }

    @Override
    protected final List<CosmosMsg> messages(Form form) {
        return List.of(decree(form).toCosmosMsg(form.context().sender()));
    }

    @Override
    protected final Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Stargate packed
                ? MessageTypes.open(Anys.of(packed.typeUrl(), packed.value()))
                        .flatMap(Decree::in)
                        .flatMap(this::texts)
                : Optional.empty();
    }
}
