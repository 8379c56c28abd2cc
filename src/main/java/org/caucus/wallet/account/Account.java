package org.caucus.wallet.account;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;

/**
 * An account under the user's name for it.
 *
 * @param wallet holds the funds, and so is the account's address; in a plain cw3 multisig it is also the Vote
 * @param membership absent where the members are fixed in the Vote contract
 */
public record Account(
        String name,
        Account.Kind kind,
        Address wallet,
        @Nullable Address membership,
        Address vote,
        @Nullable Address icaController) {

    /** Which contract does the voting. */
    public enum Kind {
        NOMOS,
        CW3_FLEX,
        CW3_FIXED,
        DAO_DAO
    }

    /** Whether the funds are in a Wallet contract, which has the Vote contract among its admins. */
    public boolean hasOwnWallet() {
        return kind != Kind.DAO_DAO && !wallet.equals(vote);
    }

    /** The contract whose members can be changed. */
    public Address group() {
        return Optional.ofNullable(membership).orElseThrow(() -> new Refusal(StockMultisig.FIXED_MEMBERS));
    }

    public Account named(String newName) {
        return new Account(newName, kind, wallet, membership, vote, icaController);
    }

    /** The user's names for the account's contracts. */
    public Map<Address, String> labels() {
        Map<Address, String> labels = new HashMap<>();
        if (icaController != null) {
            labels.put(icaController, name + " interchain controller");
        }
        if (membership != null) {
            labels.put(membership, name + " membership");
        }
        labels.put(vote, name + " voting");
        labels.put(wallet, name);
        return labels;
    }

    /** What the account is made of. */
    public List<Fact> contracts() {
        String voting = switch (kind) {
            case NOMOS -> "Nomos Super Account";
            case CW3_FLEX -> "cw3-flex-multisig";
            case CW3_FIXED -> "cw3-fixed-multisig";
            case DAO_DAO -> "DAO DAO, with single-choice proposals";
        };
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Kind", voting + (kind != Kind.NOMOS && hasOwnWallet() ? ", with its funds in a cw1-whitelist" : "")));
        boolean apart = !wallet.equals(vote);
        if (apart) {
            facts.add(new Fact(kind == Kind.DAO_DAO ? "Core" : "Wallet", wallet.toString()));
        }
        if (membership != null) {
            facts.add(new Fact("Membership", membership.toString()));
        }
        String role = kind == Kind.DAO_DAO ? "Proposal module" : "Vote";
        facts.add(new Fact(apart ? role : "Multisig", vote.toString()));
        if (icaController != null) {
            facts.add(new Fact("Interchain controller", icaController.toString()));
        }
        return facts;
    }
}
