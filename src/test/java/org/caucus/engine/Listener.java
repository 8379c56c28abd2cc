package org.caucus.engine;

import com.fasterxml.jackson.databind.JsonNode;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;

/** A contract that takes a controller's callbacks and keeps the last, unless it has been told to refuse them. */
final class Listener extends BuiltinContract<JsonNode, JsonNode, JsonNode> {

    /** It takes the place of a built-in that these tests do not need, since a sandbox takes no uploads. */
    static final String CODE = "cw20";

    private static final Item<JsonNode> LAST = new Item<>("last", JsonNode.class);
    private static final Item<Boolean> REFUSING = new Item<>("refusing", Boolean.class);

    Listener() {
        super(CODE, "1.0.0", JsonNode.class, JsonNode.class, JsonNode.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, JsonNode message) {
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, JsonNode message) {
        if (message.has("refuse")) {
            REFUSING.save(env, message.get("refuse").asBoolean());
        } else if (REFUSING.find(env).orElse(false)) {
            throw new ContractError("not listening");
        } else {
            LAST.save(env, message.required("receive_ica_callback"));
        }
        return Response.EMPTY;
    }

    @Override
    protected Object onQuery(Env env, JsonNode query) {
        return LAST.load(env);
    }
}
