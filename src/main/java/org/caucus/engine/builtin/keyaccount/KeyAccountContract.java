package org.caucus.engine.builtin.keyaccount;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.PublicKey;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.SmartAccounts;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.smart.KeyAccountExecute;
import org.caucus.protocol.smart.KeyAccountInstantiate;
import org.caucus.protocol.smart.KeyAccountQuery;
import org.caucus.protocol.smart.Permission;
import org.caucus.protocol.smart.Standard;

/** Runs, for any caller, the messages that its key has signed. Its queries are CW81's and {@link KeyAccountQuery}. */
public final class KeyAccountContract extends BuiltinContract<KeyAccountInstantiate, KeyAccountExecute, JsonNode> {
    public static final String NAME = "cw82_key_account";

    private static final Item<ByteString> KEY = new Item<>("pubkey", ByteString.class);

    public KeyAccountContract() {
        super(NAME, "2.2.0", KeyAccountInstantiate.class, KeyAccountExecute.class, JsonNode.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, KeyAccountInstantiate message) {
        KEY.save(env, new PublicKey(message.pubKey()).bytes());
        SmartAccounts.declare(
                env, version().version(), Standard.CW22, Standard.CW81, Standard.CW81_MULTI, Standard.CW82);
        SmartAccounts.declare(env, "1.1.1", Standard.CW1);
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, KeyAccountExecute message) {
        List<KeyAccountExecute.Wrapped> messages = ((KeyAccountExecute.Execute) message).msgs();
        if (!messages.stream().allMatch(each -> isSigned(env, each))) {
            throw new ContractError("Invalid signature");
        }
        return Response.EMPTY.sending(
                messages.stream().map(each -> each.custom().msg()).toList());
    }

    @Override
    protected Object onQuery(Env env, JsonNode query) {
        return SmartAccounts.checkSignatures(query, key(env)::verifies)
                .orElseGet(
                        () -> parse(Json.write(query), KeyAccountQuery.class) instanceof KeyAccountQuery.CanExecute can
                                ? new Permission(canExecute(env, can.msg()))
                                : KEY.load(env));
    }

    private static boolean canExecute(Env env, JsonNode message) {
        try {
            return isSigned(env, Json.STRICT.read(message, KeyAccountExecute.Wrapped.class));
        } catch (JsonException ofAnotherKind) {
            return false;
        }
    }

    private static boolean isSigned(Env env, KeyAccountExecute.Wrapped message) {
        return key(env).verifies(
                        Json.write(message.custom().msg()), message.custom().signedHash());
    }

    private static PublicKey key(Env env) {
        return new PublicKey(KEY.load(env));
    }
}
