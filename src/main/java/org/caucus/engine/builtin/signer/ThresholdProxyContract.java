package org.caucus.engine.builtin.signer;

import org.caucus.engine.contract.Env;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.abstractaccount.ThresholdProxyQuery;

/** An account that any k of its n keys sign for. */
public final class ThresholdProxyContract extends ProxyContract<BuiltinProxy.ThresholdTerms, ThresholdProxyQuery> {

    public ThresholdProxyContract() {
        super(
                BuiltinProxy.THRESHOLD,
                BuiltinProxy.ThresholdTerms.class,
                BuiltinProxy.ThresholdTerms::proxy,
                ThresholdProxyQuery.class);
    }

    @Override
    protected Object onQuery(Env env, ThresholdProxyQuery query) {
        Proxy proxy = PROXY.load(env);
        return BuiltinProxy.ThresholdTerms.of(proxy.keys(), proxy.needed());
    }
}
