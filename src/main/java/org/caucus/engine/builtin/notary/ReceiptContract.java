package org.caucus.engine.builtin.notary;

import com.fasterxml.jackson.databind.JsonNode;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.notary.ActionInstantiate;
import org.caucus.protocol.notary.Receipt;

/** An INSTANTIATE action: one asset's receipt. Anyone can make one, so only the one that the asset names is genuine. */
public final class ReceiptContract extends BuiltinContract<ActionInstantiate, JsonNode, Receipt.Query> {

    private static final Item<Receipt> RECEIPT = new Item<>("receipt", Receipt.class);

    public ReceiptContract() {
        super(Receipt.CODE_NAME, "1.0.0", ActionInstantiate.class, JsonNode.class, Receipt.Query.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, ActionInstantiate message) {
        RECEIPT.save(env, Receipt.of(message.verificationInput(), message.output(), env.block()));
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, JsonNode message) {
        throw new ContractError("A receipt takes no calls");
    }

    @Override
    protected Object onQuery(Env env, Receipt.Query query) {
        return RECEIPT.load(env);
    }
}
