package org.caucus.engine.builtin.notary;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.notary.ActionExecute;
import org.caucus.protocol.notary.Receipt;

/** An EXECUTE action that numbers the receipts of a NotaryInfo. It listens only to its creator, the notary. */
public final class LogContract extends BuiltinContract<Receipt.LogInstantiate, ActionExecute, Receipt.LogQuery> {

    private static final Item<Address> NOTARY = new Item<>("notary", Address.class);
    private static final Item<Uint64> COUNT = new Item<>("count", Uint64.class);
    private static final Table<Uint64, Receipt> RECEIPTS = new Table<>("receipts", Key.NUMBER, Receipt.class);

    public LogContract() {
        super(
                Receipt.LOG_CODE_NAME,
                "1.0.0",
                Receipt.LogInstantiate.class,
                ActionExecute.class,
                Receipt.LogQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, Receipt.LogInstantiate message) {
        NOTARY.save(env, caller.address());
        COUNT.save(env, Uint64.ZERO);
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, ActionExecute message) {
        if (!caller.address().equals(NOTARY.load(env))) {
            throw ContractError.unauthorized();
        }
        if (message instanceof ActionExecute.NotaryPve notarised) {
            Uint64 number = COUNT.load(env).plus(Uint64.ONE);
            COUNT.save(env, number);
            RECEIPTS.save(env, number, Receipt.of(notarised.verInput(), notarised.verOutput(), env.block()));
            return Response.action("notary_pve").with("number", number);
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, Receipt.LogQuery query) {
        if (query instanceof Receipt.LogQuery.ListReceipts list) {
            return new Receipt.Log(RECEIPTS.page(env, KvStore.Order.ASCENDING, list.startAfter(), list.limit())
                    .map(row -> new Receipt.Numbered(row.key(), row.value()))
                    .toList());
        }
        throw unhandled(query);
    }
}
