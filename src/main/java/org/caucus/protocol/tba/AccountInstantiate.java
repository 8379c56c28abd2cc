package org.caucus.protocol.tba;

import java.util.List;
import org.caucus.cosmos.Address;
import org.jspecify.annotations.Nullable;

/** How a registry creates a token-bound account. */
public record AccountInstantiate(
        Address owner,
        TokenInfo tokenInfo,
        AccountKey accountData,
        @Nullable List<AccountAction> actions) {}
