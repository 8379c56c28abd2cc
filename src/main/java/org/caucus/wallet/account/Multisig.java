package org.caucus.wallet.account;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.network.Question;

/** What differs between the kinds of account. */
public sealed interface Multisig permits NomosMultisig, StockMultisig, DaoMultisig {

    /**
     * One of a proposal's messages.
     *
     * @param byAccount false if the Vote contract sends it itself, and so not from the account's funds
     */
    record Step(JsonNode message, boolean byAccount) {}

    /**
     * Who decides today, and by what rules.
     *
     * @param ofInterest whose power to ask for, where the voters cannot be listed
     */
    Constitution constitution(List<Address> ofInterest);

    /** A member's weight in a proposal that started at the height; nothing for a non-member. */
    Question<Optional<Uint64>> weightAt(Address member, Uint64 height);

    /** What the account cannot do under these, its own settings. */
    Restrictions restrictions(Settings settings);

    /** Refuses a message that could be proposed and passed, but that the contracts could then not read. */
    default void requireParsable(List<CosmosMsg> byAccount) {
        // Unless they are wrapped, the voting contract parses them all when they are proposed.
    }

    /** Whether a proposal that is voted down before its deadline keeps its deposit for good. */
    default boolean strandsDeposits() {
        return false;
    }

    /** The messages that a proposal must hold for the account to send the given ones. */
    default List<CosmosMsg> toProposal(List<CosmosMsg> byAccount) {
        return byAccount;
    }

    /** The reverse, for a proposal that anyone may have written. */
    default List<Step> fromProposal(List<JsonNode> stored) {
        return stored.stream().map(message -> new Step(message, true)).toList();
    }

    /** What to tell {@link Constitution#entrance} in order to propose. One that the contract could not store is refused. */
    default Object submission(
            Constitution today, Address proposer, String title, String description, List<CosmosMsg> byAccount) {
        return new VoteExecute.Propose(title, description, toProposal(byAccount), null);
    }
}
