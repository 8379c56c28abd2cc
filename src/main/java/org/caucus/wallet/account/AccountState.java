package org.caucus.wallet.account;

import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Coins;

/** An account as the chain had it at one block. */
public record AccountState(
        Account account, BlockInfo at, Constitution constitution, Coins balances, Restrictions restrictions) {

    /** Refuses a change that the account's contracts could not carry out. A charter has no form, but can be changed. */
    public void requireAbleToBecome(Constitution afterwards) {
        if (constitution.listsAll() && !afterwards.members().equals(constitution.members())) {
            restrictions.require(Restrictions.Feature.CHANGING_MEMBERS);
        }
        if (afterwards.charter() == null && !afterwards.settings().equals(constitution.settings())) {
            restrictions.require(Restrictions.Feature.CHANGING_SETTINGS);
        }
    }
}
