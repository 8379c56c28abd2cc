package org.caucus.wallet.proposal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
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
import org.caucus.chain.ChainException;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.account.ProposalPages;
import org.caucus.wallet.assess.Appraisal;
import org.caucus.wallet.assess.Assessor;
import org.caucus.wallet.assess.ExactJson;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.ibc.Packets;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Fingerprint;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** Reads an account's proposals. The status comes from the contract's query, and the tally from its stored record. */
public final class ProposalReader {

    public static final Effects CHAIN_IS_AWAY =
            Effects.unknown("The chain cannot be asked, so the effects are unknown.");

    private final String chainId;
    private final Node node;
    private final Accounts accounts;
    private final Supplier<List<Identity>> identities;
    private final Assessor assessor;
    private final Packets packets;

    /** By Vote contract, the id up to which no proposal is open. None ever opens again. */
    private final Map<Address, Uint64> decidedThrough = new ConcurrentHashMap<>();

    public ProposalReader(
            String chainId,
            Node node,
            Accounts accounts,
            Supplier<List<Identity>> identities,
            Assessor assessor,
            Packets packets) {
        this.packets = packets;
        this.chainId = chainId;
        this.node = node;
        this.accounts = accounts;
        this.identities = identities;
        this.assessor = assessor;
    }

    /** All of them, newest first. */
    public List<Listing> list(Account account) {
        BlockInfo at = node.latest();
        return listings(account, at, new ProposalPages(node, account).newestFirst());
    }

    /** Those that wait for a ballot of one of the user's keys. It is asked often, so it skips what it knows to be decided. */
    public List<Proposal> awaitingMe(Account account) {
        BlockInfo at = node.latest();
        List<Docket.Item> open = undecided(account).stream()
                .filter(answer -> answer.status() == Status.OPEN)
                .toList();
        return listings(account, at, open).stream()
                .filter(Listing::awaitsMe)
                .map(Listing::proposal)
                .toList();
    }

    private List<Docket.Item> undecided(Account account) {
        Uint64 known = decidedThrough.getOrDefault(account.vote(), Uint64.ZERO);
        List<Docket.Item> answers = new ProposalPages(node, account).after(known);
        answers.stream()
                .takeWhile(answer -> answer.status() != Status.OPEN)
                .forEach(answer -> decidedThrough.put(account.vote(), answer.id()));
        return answers;
    }

    private List<Listing> listings(Account account, BlockInfo at, List<Docket.Item> answers) {
        List<Proposal> proposals = delivered(
                account,
                node.askAll(answers.stream()
                        .map(answer -> withRecord(account, answer, at))
                        .toList()));
        Set<Uint64> waiting = new HashSet<>();
        identities.get().forEach(identity -> waiting.addAll(waitingFor(account, identity.address(), proposals)));
        return proposals.stream()
                .map(proposal -> new Listing(proposal, waiting.contains(proposal.id())))
                .toList();
    }

    public Proposal find(Account account, Uint64 id) {
        BlockInfo at = node.latest();
        Docket.Item answer = node.ask(Docket.of(node, account)
                        .item(id)
                        .unless(outcome -> outcome.log().contains(" not found: " + ErrorCode.QUERY_FAILED.text())))
                .orElseThrow(() -> new Refusal(account.name() + " has no proposal " + id + "."));
        return delivered(account, List.of(node.ask(withRecord(account, answer, at))))
                .get(0);
    }

    /**
     * What became of those executed proposals that sent packets.
     *
     * @param executed each one's messages, as the chain stores them
     */
    public Map<Uint64, Delivery> deliveries(Account account, Map<Uint64, List<JsonNode>> executed) {
        Multisig multisig = accounts.multisig(account);
        Map<Uint64, List<JsonNode>> sent = new HashMap<>();
        executed.forEach((id, stored) -> sent.put(
                id,
                multisig.fromProposal(stored).stream()
                        .map(Multisig.Step::message)
                        .toList()));
        return packets.deliveries(account, sent);
    }

    /** The proposals, each executed one with what became of its packets. */
    private List<Proposal> delivered(Account account, List<Proposal> proposals) {
        Map<Uint64, Delivery> deliveries = deliveries(
                account,
                proposals.stream()
                        .filter(proposal -> proposal.status() == Status.EXECUTED)
                        .collect(Collectors.toMap(
                                Proposal::id, proposal -> proposal.stored().msgs())));

        return proposals.stream()
                .map(each -> new Proposal(
                        each.id(),
                        each.status(),
                        each.stored(),
                        each.fingerprint(),
                        each.at(),
                        Optional.ofNullable(deliveries.get(each.id()))))
                .toList();
    }

    public ProposalDetail detail(Account account, Uint64 id) {
        Proposal proposal = find(account, id);
        Constitution today = accounts.constitution(account);
        List<Ballot> ballots = Docket.of(node, account).ballots(id);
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
        Appraisal appraisal = assessor.proposal(account, id, proposal.stored());
        return new ProposalDetail(
                proposal,
                appraisal.decoded().actions(),
                appraisal.risks(),
                appraisal.marks(),
                ExactJson.ofProposal(proposal.stored().msgs()),
                ballots,
                absent,
                today.listsAll(),
                mine,
                appraisal.say().labels());
    }

    /** What it would do if it were executed now. It takes a simulation, and so is never remembered. */
    public Effects effects(Account account, Uint64 id) {
        try {
            return assessor.effects(
                    assessor.proposal(account, id, find(account, id).stored()));
        } catch (ChainException away) {
            return CHAIN_IS_AWAY;
        }
    }

    /** A warning of the proposals that have passed and were never executed: they have no deadline, and can run at any time. */
    public Optional<Note> unexecuted(Account account) {
        List<String> passed = new ProposalPages(node, account)
                .after(Uint64.ZERO).stream()
                        .filter(answer -> answer.status() == Status.PASSED)
                        .map(answer -> answer.id().toString())
                        .toList();
        return Optional.of(passed)
                .filter(ids -> !ids.isEmpty())
                .map(
                        ids -> Note.warning(
                                ids.size() == 1
                                        ? "Proposal " + ids.get(0)
                                                + " has passed and was never executed. It does not expire: it can still be executed at any time."
                                        : "Proposals " + Phrases.list(ids)
                                                + " have passed and were never executed. They do not expire: they can still be executed at any time."));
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

    private Question<Proposal> withRecord(Account account, Docket.Item answer, BlockInfo at) {
        return Docket.of(node, account)
                .stored(answer.id())
                .map(stored -> stored.orElseThrow(() -> new Refusal(
                        "The contract does not store proposal " + answer.id() + " as contracts of its kind do.")))
                // The record is read second, so once it is decided it is the newer of the two.
                .map(stored -> new Proposal(
                        answer.id(),
                        stored.status() == Status.OPEN
                                        || (stored.status() == Status.VETO_TIMELOCK && answer.status() == Status.PASSED)
                                ? answer.status()
                                : stored.status(),
                        stored,
                        Fingerprint.of(
                                chainId,
                                account.vote(),
                                answer.id(),
                                stored.title(),
                                stored.description(),
                                stored.msgs()),
                        at));
    }

    private Question<Optional<Uint64>> weightThen(Account account, Proposal proposal, Address member) {
        return accounts.multisig(account).weightAt(member, proposal.stored().startHeight());
    }

    private Question<Optional<Ballot>> ballot(Account account, Proposal proposal, Address voter) {
        return Docket.of(node, account).ballot(proposal.id(), voter);
    }
}
