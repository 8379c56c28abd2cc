package org.caucus.wallet.account;

import java.util.List;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.review.Note;

/** A network's way of creating an account in one transaction, at whose end the creator holds no power. */
sealed interface AccountMaker permits FactoryClient, StockKit {

    Restrictions restrictions();

    Account predict(AccountPlan plan, Address creator);

    List<CosmosMsg> messages(AccountPlan plan, Address creator);

    /** What the creator should know of this way. */
    List<Note> notes();

    /** The addresses that the account did get. */
    Account created(Account predicted, TxResult result);
}
