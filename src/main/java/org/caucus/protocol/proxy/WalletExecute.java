package org.caucus.protocol.proxy;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Union;

/** What a Wallet's admins can ask of it. */
@Union
public sealed interface WalletExecute {

    record Execute(List<CosmosMsg> msgs) implements WalletExecute {}

    record UpdateAdmins(List<Address> admins) implements WalletExecute {}

    record Freeze() implements WalletExecute {}
}
