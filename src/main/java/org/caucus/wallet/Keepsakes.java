package org.caucus.wallet;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;
import org.caucus.chain.TxResult;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.abstractaccount.AbstractAccounts;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.interchain.ControllerBook;

/** Keeps the account or the controller that a confirmed transaction has created. The use cases are made after the outbox, and so are supplied. */
record Keepsakes(ControllerBook controllers, Supplier<Accounts> accounts, Supplier<AbstractAccounts> abstractAccounts) {

    void keep(JsonNode keepsake, TxResult result) {
        if (keepsake.has("controller")) {
            controllers.keep(Json.LENIENT.read(keepsake, ControllerBook.Entry.class));
        } else if (AbstractAccounts.isKeepsake(keepsake)) {
            abstractAccounts.get().keepRegistered(keepsake);
        } else {
            accounts.get().keepCreated(keepsake, result);
        }
    }
}
