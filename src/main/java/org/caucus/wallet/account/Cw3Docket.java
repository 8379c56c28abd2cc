package org.caucus.wallet.account;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Item;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.ProposalResponse;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/** The proposals of a Nomos Vote or a stock multisig. */
record Cw3Docket(Node node, Address vote) implements Docket {

    @Override
    public Question<List<Item>> before(Optional<Uint64> id, Uint64 limit) {
        return Question.smart(vote, new VoteQuery.ReverseProposals(id.orElse(null), limit))
                .map(Cw3Docket::items);
    }

    @Override
    public Question<List<Item>> after(Uint64 id, Uint64 limit) {
        return Question.smart(vote, new VoteQuery.ListProposals(id, limit)).map(Cw3Docket::items);
    }

    @Override
    public Question<Item> item(Uint64 id) {
        return Question.smart(vote, new VoteQuery.ProposalById(id)).map(Cw3Docket::itemOf);
    }

    @Override
    public Question<Optional<StoredProposal>> stored(Uint64 id) {
        return Question.raw(vote, StoredProposal.key(id), StoredProposal.class);
    }

    @Override
    public Question<Optional<Ballot>> ballot(Uint64 id, Address voter) {
        return Question.smart(vote, new VoteQuery.BallotOf(id, voter))
                .map(answer -> Optional.ofNullable(answer.vote()));
    }

    @Override
    public List<Ballot> ballots(Uint64 id) {
        return Node.allPages(last -> node.smart(
                        vote,
                        new VoteQuery.ListVotes(id, last.map(Ballot::voter).orElse(null), Page.FULL))
                .votes());
    }

    /** cw-plus took up CosmWasm 2 with its own version 2. */
    @Override
    public boolean isOfCosmWasm1() {
        return node.version(vote)
                .filter(built -> built.version().matches("[01]\\..*"))
                .isPresent();
    }

    private static List<Item> items(VoteQuery.ProposalList page) {
        return page.proposals().stream().map(Cw3Docket::itemOf).toList();
    }

    private static Item itemOf(ProposalResponse answer) {
        return new Item(answer.id(), answer.title(), answer.description(), answer.msgs(), answer.status());
    }
}
