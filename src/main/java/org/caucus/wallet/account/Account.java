package org.caucus.wallet.account;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.caucus.cosmos.Address;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A Super Account under the user's name for it.
 *
 * @param wallet holds the funds: this is the account's address
 * @param icaController absent where an imported account's controller could not be found
 */
public record Account(
        String name,
        Address wallet,
        Address membership,
        Address vote,
        @Nullable Address icaController) {

    /** The user's names for the account's contracts. */
    public Map<Address, String> labels() {
        Map<Address, String> labels = new HashMap<>();
        if (icaController != null) {
            labels.put(icaController, name + " interchain controller");
        }
        labels.put(membership, name + " membership");
        labels.put(vote, name + " voting");
        labels.put(wallet, name);
        return labels;
    }

    /** The addresses of the contracts behind the account, by their roles. */
    public List<Fact> contracts() {
        return List.of(
                new Fact("Wallet", wallet.toString()),
                new Fact("Membership", membership.toString()),
                new Fact("Vote", vote.toString()),
                new Fact("Interchain controller", Objects.toString(icaController, "None found")));
    }
}
