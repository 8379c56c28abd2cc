package org.caucus.engine.builtin;

import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Written;

/**
 * The contracts that want to hear of changes, in the order in which they were added.
 *
 * @param namesErrors whether a refusal starts with its name in cw-hooks
 */
public record Hooks(String key, boolean namesErrors) {

    @Written(Written.Form.AS_VALUE)
    private record Stored(List<Address> addresses) {}

    public List<Address> list(Env env) {
        return item().find(env).map(Stored::addresses).orElse(List.of());
    }

    public void add(Env env, Address hook) {
        List<Address> hooks = new ArrayList<>(list(env));
        if (hooks.contains(env.valid(hook))) {
            throw refusal("HookAlreadyRegistered", "Given address already registered as a hook");
        }
        hooks.add(hook);
        item().save(env, new Stored(hooks));
    }

    public void remove(Env env, Address hook) {
        Address valid = env.valid(hook);
        List<Address> hooks = new ArrayList<>(item().load(env).addresses());
        if (!hooks.remove(valid)) {
            throw refusal("HookNotRegistered", "Given address not registered as a hook");
        }
        item().save(env, new Stored(hooks));
    }

    /** For each piece of news in turn, a call of every hook. */
    public List<CosmosMsg> telling(Env env, List<?> news) {
        List<Address> hooks = list(env);
        return news.stream()
                .flatMap(message -> hooks.stream().<CosmosMsg>map(hook -> CosmosMsg.execute(hook, message)))
                .toList();
    }

    private Item<Stored> item() {
        return new Item<>(key, Stored.class);
    }

    private ContractError refusal(String name, String words) {
        return new ContractError(namesErrors ? name + ": " + words : words);
    }
}
