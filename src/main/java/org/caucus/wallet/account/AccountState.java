package org.caucus.wallet.account;

import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Coins;

/** An account as the chain had it at one block. */
public record AccountState(
        Account account, BlockInfo at, Constitution constitution, Coins balances, Restrictions restrictions) {}
