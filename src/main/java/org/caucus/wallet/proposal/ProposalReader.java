package org.caucus.wallet.proposal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.caucus.chain.ChainException;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.account.Multisig;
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

/** Reads one proposal. The status comes from the contract's query, and the tally from its stored record. */
public final class ProposalReader {

    public static final Effects CHAIN_IS_AWAY =
            Effects.unknown("The chain cannot be asked, so the effects are unknown.");

    private final String chainId;
    private final Node node;
    private final Accounts accounts;
    private final Supplier<List<Identity>> identities;
    private final Assessor assessor;
    private final Packets packets;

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

    public Proposal find(Account account, Uint64 id) {
        BlockInfo at = node.latest();
        Docket.Item answer = node.ask(Docket.of(node, account)
                        .item(id)
                        .unless(outcome -> outcome.log().contains(" not found: " + ErrorCode.QUERY_FAILED.text())))
                .orElseThrow(() -> new Refusal(account.name() + " has no proposal " + id + "."));
        return delivered(account, List.of(node.ask(withRecord(account, id, at, stored -> answer.status()))))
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
    List<Proposal> delivered(Account account, List<Proposal> proposals) {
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
        List<Member> absent =
                accounts
                        .weightsAt(
                                account,
                                today,
                                member -> !voters.contains(member),
                                proposal.stored().startHeight())
                        .stream()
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

    public Standing standing(Account account, Uint64 id, Identity identity) {
        return standing(account, find(account, id), accounts.constitution(account), identity);
    }

    private Standing standing(Account account, Proposal proposal, Constitution today, Identity identity) {
        Address voter = identity.address();
        return new Standing(
                identity,
                proposal,
                today,
                node.ask(accounts.multisig(account)
                        .weightAt(voter, proposal.stored().startHeight())),
                node.ask(Docket.of(node, account).ballot(proposal.id(), voter)));
    }

    /** @param evaluated gives the status that the contract reported before the record was read */
    Question<Proposal> withRecord(
            Account account, Uint64 id, BlockInfo at, Function<StoredProposal, Status> evaluated) {
        return Docket.of(node, account)
                .stored(id)
                .map(stored -> stored.orElseThrow(() ->
                        new Refusal("The contract does not store proposal " + id + " as contracts of its kind do.")))
                .map(stored -> new Proposal(
                        id,
                        newer(stored.status(), evaluated.apply(stored)),
                        stored,
                        Fingerprint.of(
                                chainId, account.vote(), id, stored.title(), stored.description(), stored.msgs()),
                        at));
    }

    /** The record is read second, so once it is decided it is the newer of the two. */
    private static Status newer(Status stored, Status evaluated) {
        return stored == Status.OPEN || (stored == Status.VETO_TIMELOCK && evaluated == Status.PASSED)
                ? evaluated
                : stored;
    }
}
