package org.caucus.wallet.account;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/** Where a voting contract keeps its proposals and ballots. */
public sealed interface Docket permits Cw3Docket, DaoDocket {

    /**
     * A proposal in a list.
     *
     * @param status as the contract evaluates it for the current block
     */
    record Item(Uint64 id, String title, String description, List<JsonNode> msgs, Status status) {}

    static Docket of(Node node, Account account) {
        return account.kind() == Account.Kind.DAO_DAO
                ? new DaoDocket(node, account.vote())
                : new Cw3Docket(node, account.vote());
    }

    /** For a contract that need not be any account's. */
    static Docket at(Node node, Address vote) {
        return ContractKind.DAO_PROPOSALS.isAt(node, vote) ? new DaoDocket(node, vote) : new Cw3Docket(node, vote);
    }

    Question<List<Item>> before(Optional<Uint64> id, Uint64 limit);

    Question<List<Item>> after(Uint64 id, Uint64 limit);

    Question<Item> item(Uint64 id);

    /** The proposal as it is stored: with its tally, and with the status of the last write. */
    Question<Optional<StoredProposal>> stored(Uint64 id);

    Question<Optional<Ballot>> ballot(Uint64 id, Address voter);

    List<Ballot> ballots(Uint64 id);

    /** Whether the contract spells messages as CosmWasm 1 does. */
    boolean isOfCosmWasm1();
}
