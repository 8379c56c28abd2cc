package org.caucus.protocol.proxy;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/**
 * Creates a Wallet.
 *
 * @param sender who asked for the account, which grants nothing
 */
public record WalletInstantiate(
        List<Address> admins,
        boolean mutable,
        @OmittedIfNull @Nullable Address sender) {}
