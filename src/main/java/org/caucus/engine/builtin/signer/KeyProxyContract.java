package org.caucus.engine.builtin.signer;

import org.caucus.engine.contract.Env;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.KeyProxyQuery;

/** An account that one key signs for. */
public final class KeyProxyContract extends ProxyContract<BuiltinProxy.KeyTerms, KeyProxyQuery> {

    public KeyProxyContract() {
        super(BuiltinProxy.KEY, BuiltinProxy.KeyTerms.class, BuiltinProxy.KeyTerms::proxy, KeyProxyQuery.class);
    }

    @Override
    protected Object onQuery(Env env, KeyProxyQuery query) {
        return PROXY.load(env).keys().get(0).bytes();
    }
}
