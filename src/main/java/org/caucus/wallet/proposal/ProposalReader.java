package org.caucus.wallet.proposal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.ProposalResponse;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.decode.ActionReader;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Action;

/** Reads an account's proposals. The status comes from the contract's query, and the tally from its stored record. */
public final class ProposalReader {

    private final Node node;
    private final Accounts accounts;
    private final Supplier<List<Identity>> identities;
    private final Supplier<Vocabulary> vocabulary;

    /** By Vote contract, the id up to which no proposal is open. None ever opens again. */
    private final Map<Address, Uint64> decidedThrough = new ConcurrentHashMap<>();

    public ProposalReader(
            Node node, Accounts accounts, Supplier<List<Identity>> identities, Supplier<Vocabulary> vocabulary) {
        this.node = node;
        this.accounts = accounts;
        this.identities = identities;
        this.vocabulary = vocabulary;
    }

    /** All of them, newest first. */
    public List<Listing> list(Account account) {
        BlockInfo at = node.latest();
        return listings(
                account,
                at,
                Node.allPages(last -> node.smart(
                                account.vote(),
                                new VoteQuery.ReverseProposals(
                                        last.map(ProposalResponse::id).orElse(null), Page.FULL))
                        .proposals()));
    }

    /** Those that wait for a ballot of one of the user's keys. It is asked often, so it skips what it knows to be decided. */
    public List<Proposal> awaitingMe(Account account) {
        BlockInfo at = node.latest();
        Uint64 known = decidedThrough.getOrDefault(account.vote(), Uint64.ZERO);
        List<ProposalResponse> answers = Node.allPages(last -> node.smart(
                        account.vote(),
                        new VoteQuery.ListProposals(
                                last.map(ProposalResponse::id).orElse(known), Page.FULL))
                .proposals());
        answers.stream()
                .takeWhile(answer -> answer.status() != Status.OPEN)
                .forEach(answer -> decidedThrough.put(account.vote(), answer.id()));
        List<ProposalResponse> open = answers.stream()
                .filter(answer -> answer.status() == Status.OPEN)
                .toList();
        return listings(account, at, open).stream()
                .filter(Listing::awaitsMe)
                .map(Listing::proposal)
                .toList();
    }

    private List<Listing> listings(Account account, BlockInfo at, List<ProposalResponse> answers) {
        List<Proposal> proposals = node.askAll(
                answers.stream().map(answer -> withRecord(account, answer, at)).toList());
        Set<Uint64> waiting = new HashSet<>();
        identities.get().stream()
                .filter(Identity::canSign)
                .forEach(identity -> waiting.addAll(waitingFor(account, identity.address(), proposals)));
        return proposals.stream()
                .map(proposal -> new Listing(proposal, waiting.contains(proposal.id())))
                .toList();
    }

    public Proposal find(Account account, Uint64 id) {
        BlockInfo at = node.latest();
        ProposalResponse answer = node.ask(Question.smart(account.vote(), new VoteQuery.ProposalById(id))
                        .unless(outcome -> outcome.log().contains(" not found: " + ErrorCode.QUERY_FAILED.text())))
                .orElseThrow(() -> new Refusal(account.name() + " has no proposal " + id + "."));
        return node.ask(withRecord(account, answer, at));
    }

    public ProposalDetail detail(Account account, Uint64 id) {
        Proposal proposal = find(account, id);
        Constitution today = accounts.constitution(account);
        List<Ballot> ballots = Node.allPages(last -> node.smart(
                        account.vote(),
                        new VoteQuery.ListVotes(id, last.map(Ballot::voter).orElse(null), Page.FULL))
                .votes());
        Set<Address> voters = ballots.stream().map(Ballot::voter).collect(Collectors.toSet());
        List<Question<Member>> weightsThen = today.members().stream()
                .map(Member::addr)
                .filter(member -> !voters.contains(member))
                .map(member -> weightThen(account, proposal, member)
                        .map(weight -> new Member(member, weight.orElse(Uint64.ZERO))))
                .toList();
        List<Member> absent = node.askAll(weightsThen).stream()
                .filter(member -> !member.weight().isZero())
                .toList();
        List<Standing> mine = identities.get().stream()
                .map(identity -> standing(account, proposal, today, identity))
                .toList();
        Vocabulary say = vocabulary.get();
        return new ProposalDetail(proposal, actions(account, proposal, say), ballots, absent, mine, say.labels());
    }

    public Standing standing(Account account, Uint64 id, Identity identity) {
        return standing(account, find(account, id), accounts.constitution(account), identity);
    }

    private Standing standing(Account account, Proposal proposal, Constitution today, Identity identity) {
        Address voter = identity.address();
        return new Standing(
                identity,
                proposal,
                today,
                node.ask(weightThen(account, proposal, voter)),
                node.ask(ballot(account, proposal, voter)));
    }

    private List<Uint64> waitingFor(Account account, Address voter, List<Proposal> proposals) {
        List<Proposal> open = proposals.stream()
                .filter(proposal -> proposal.status() == Status.OPEN)
                .toList();
        List<Proposal> entitled = where(
                open,
                proposal -> weightThen(account, proposal, voter)
                        .map(weight -> !weight.orElse(Uint64.ZERO).isZero()));
        return where(entitled, proposal -> ballot(account, proposal, voter).map(Optional::isEmpty)).stream()
                .map(Proposal::id)
                .toList();
    }

    private List<Proposal> where(List<Proposal> proposals, Function<Proposal, Question<Boolean>> test) {
        List<Boolean> answers = node.askAll(proposals.stream().map(test).toList());
        return IntStream.range(0, proposals.size())
                .filter(answers::get)
                .mapToObj(proposals::get)
                .toList();
    }

    private static Question<Proposal> withRecord(Account account, ProposalResponse answer, BlockInfo at) {
        return Question.raw(account.vote(), StoredProposal.key(answer.id()), StoredProposal.class)
                .map(stored -> stored.orElseThrow(() ->
                        new Refusal("The contract does not store proposal " + answer.id() + " as cw3 contracts do.")))
                // The record is read second, so once it is decided it is the newer of the two.
                .map(stored -> new Proposal(
                        answer.id(), stored.status() == Status.OPEN ? answer.status() : stored.status(), stored, at));
    }

    private Question<Optional<Uint64>> weightThen(Account account, Proposal proposal, Address member) {
        return accounts.multisig(account).weightAt(member, proposal.stored().startHeight());
    }

    /** What the Vote contract would send by itself must not read as the account's own payment. */
    private List<Action> actions(Account account, Proposal proposal, Vocabulary say) {
        ActionReader reader = new ActionReader(say);
        List<Action> actions = new ArrayList<>();
        for (Multisig.Step step :
                accounts.multisig(account).fromProposal(proposal.stored().msgs())) {
            List<Action> read = reader.readStored(List.of(step.message()));
            actions.addAll(
                    step.byAccount()
                            ? read
                            : List.of(Action.of(
                                    "As " + say.labels().full(account.vote())
                                            + ", which does not hold the account's funds",
                                    read)));
        }
        return actions;
    }

    private static Question<Optional<Ballot>> ballot(Account account, Proposal proposal, Address voter) {
        return Question.smart(account.vote(), new VoteQuery.BallotOf(proposal.id(), voter))
                .map(answer -> Optional.ofNullable(answer.vote()));
    }
}
