package org.caucus.wallet.account;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Item;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.protocol.daodao.ModuleQuery;
import org.caucus.protocol.daodao.Votes;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.DaoTerms;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;

/** The proposals of DAO DAO's single-choice module. */
record DaoDocket(Node node, Address module) implements Docket {

    /** The wallet counts votes in 64 bits, which no group or collection can outgrow but a token with 18 decimals can. */
    static Uint64 weight(BigInteger power) {
        if (power.bitLength() > Long.SIZE) {
            throw new Refusal("This DAO has a voting power of " + power + ", and Caucus counts votes only up to "
                    + new Uint64(-1) + ".");
        }
        return Uint64.of(power);
    }

    @Override
    public Question<List<Item>> before(Optional<Uint64> id, Uint64 limit) {
        return Question.smart(module, new ModuleQuery.ReverseProposals(id.orElse(null), limit))
                .map(DaoDocket::items);
    }

    @Override
    public Question<List<Item>> after(Uint64 id, Uint64 limit) {
        return Question.smart(module, new ModuleQuery.ListProposals(id, limit)).map(DaoDocket::items);
    }

    @Override
    public Question<Item> item(Uint64 id) {
        return Question.smart(module, new ModuleQuery.ProposalById(id)).map(DaoDocket::itemOf);
    }

    @Override
    public Question<Optional<StoredProposal>> stored(Uint64 id) {
        return Question.raw(module, DaoProposal.key(id), DaoProposal.class)
                .map(found -> found.map(DaoDocket::translated));
    }

    @Override
    public Question<Optional<Ballot>> ballot(Uint64 id, Address voter) {
        return Question.smart(module, new ModuleQuery.GetVote(id, voter))
                .map(answer -> Optional.ofNullable(answer.vote()).map(cast -> ballotOf(id, cast)));
    }

    @Override
    public List<Ballot> ballots(Uint64 id) {
        return Node.allPages(last ->
                node
                        .smart(
                                module,
                                new ModuleQuery.ListVotes(
                                        id, last.map(Ballot::voter).orElse(null), Page.FULL))
                        .votes()
                        .stream()
                        .map(cast -> ballotOf(id, cast))
                        .toList());
    }

    @Override
    public boolean isOfCosmWasm1() {
        return node.version(module)
                .filter(built -> built.version().matches("[012]\\..*"))
                .isPresent();
    }

    private static StoredProposal translated(DaoProposal proposal) {
        Votes votes = proposal.votes();
        weight(proposal.totalPower().max(votes.yes().add(votes.no()).add(votes.abstain())));
        return DaoTerms.translate(proposal);
    }

    private static Ballot ballotOf(Uint64 id, ModuleQuery.Cast cast) {
        return new Ballot(id, cast.voter(), Choice.of(cast.vote()), weight(cast.power()));
    }

    private static List<Item> items(ModuleQuery.Proposals page) {
        return page.proposals().stream().map(DaoDocket::itemOf).toList();
    }

    private static Item itemOf(ModuleQuery.Numbered answer) {
        DaoProposal proposal = answer.proposal();
        return new Item(
                answer.id(), proposal.title(), proposal.description(), proposal.msgs(), Status.of(proposal.status()));
    }
}
