package org.caucus.engine.builtin.notary;

import com.google.protobuf.ByteString;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.Allowlist;
import org.caucus.protocol.notary.MechanismSudo;
import org.jspecify.annotations.Nullable;

/** A verification mechanism that passes only listed senders. */
public final class AllowlistContract extends BuiltinContract<Allowlist.Terms, Allowlist.Execute, Allowlist.Query> {

    private static final Item<Allowlist.Terms> TERMS = new Item<>("terms", Allowlist.Terms.class);

    public AllowlistContract() {
        super(Allowlist.CODE_NAME, "1.0.0", Allowlist.Terms.class, Allowlist.Execute.class, Allowlist.Query.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, Allowlist.Terms terms) {
        save(env, env.validIfAny(terms.admin()), terms.callers().stream());
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, Allowlist.Execute message) {
        Allowlist.Terms terms = TERMS.load(env);
        if (!caller.address().equals(terms.admin())) {
            throw ContractError.unauthorized();
        }
        if (message instanceof Allowlist.Execute.UpdateCallers update) {
            Set<Address> removed = Set.copyOf(update.remove());
            save(
                    env,
                    terms.admin(),
                    Stream.concat(terms.callers().stream(), update.add().stream())
                            .filter(listed -> !removed.contains(listed)));
            return Response.action("update_callers");
        }
        throw unhandled(message);
    }

    @Override
    public Response sudo(Env env, ByteString json) {
        MechanismSudo message = parse(json, MechanismSudo.class);
        if (message instanceof MechanismSudo.Sudo sudo) {
            Address sender = sudo.msg().caller();
            if (!TERMS.load(env).callers().contains(sender)) {
                throw new ContractError(sender + " is not on the list of those who may notarise");
            }
            return Response.EMPTY.answering(Json.write(new Allowlist.Approval(sender)));
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, Allowlist.Query query) {
        return TERMS.load(env);
    }

    private static void save(Env env, @Nullable Address admin, Stream<Address> callers) {
        TERMS.save(
                env,
                new Allowlist.Terms(admin, callers.map(env::valid).distinct().toList()));
    }
}
