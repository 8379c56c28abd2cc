package org.caucus.protocol.proxy;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** What a Wallet tells. */
@Union
public sealed interface WalletQuery {

    record AdminList() implements WalletQuery, AnsweredBy<Admins> {}

    record CanExecute(String sender, CosmosMsg msg) implements WalletQuery, AnsweredBy<Permission> {}

    record Admins(List<Address> admins, boolean mutable) {}

    record Permission(boolean canExecute) {}
}
