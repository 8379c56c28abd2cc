package org.caucus.engine.builtin.signer;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.Objects;
import java.util.function.Function;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.abstractaccount.ProxySudo;

/** A proxy whose keys are fixed when it is made. */
abstract class ProxyContract<I, Q> extends BuiltinContract<I, JsonNode, Q> {

    static final Item<Proxy> PROXY = new Item<>("proxy", Proxy.class);

    private final Function<I, Proxy> proxyOf;

    ProxyContract(BuiltinProxy kind, Class<I> instantiateType, Function<I, Proxy> proxyOf, Class<Q> queryType) {
        super(kind.codeName(), "1.0.0", instantiateType, JsonNode.class, queryType);
        this.proxyOf = proxyOf;
    }

    @Override
    protected final Response onInstantiate(Env env, Caller caller, I terms) {
        PROXY.save(env, proxyOf.apply(terms));
        return Response.EMPTY;
    }

    @Override
    protected final Response onExecute(Env env, Caller caller, JsonNode message) {
        throw new ContractError("This proxy takes no calls: its account acts by signing transactions");
    }

    @Override
    public final Response sudo(Env env, ByteString message) {
        if (parse(message, ProxySudo.class) instanceof ProxySudo.BeforeTx tx) {
            // Loaded either way, so that a simulation runs out of gas where the real thing would.
            Proxy proxy = PROXY.load(env);
            if (!tx.simulate()) {
                check(proxy, tx.txBytes(), Objects.requireNonNullElse(tx.credBytes(), ByteString.EMPTY));
            }
        }
        return Response.EMPTY;
    }

    private static void check(Proxy proxy, ByteString signBytes, ByteString credential) {
        int given = proxy.signatures(credential).size();
        if (given < proxy.needed()) {
            throw new ContractError("Too few signatures: got %d, need %d".formatted(given, proxy.needed()));
        }
        proxy.verify(signBytes, credential);
    }
}
