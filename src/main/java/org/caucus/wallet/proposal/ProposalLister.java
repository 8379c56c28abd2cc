package org.caucus.wallet.proposal;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.account.ProposalPages;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** Lists an account's proposals, and asks the chain only about those that can have changed. */
public final class ProposalLister {

    private record Seat(Proposal proposal, Address voter) {}

    private final Network network;
    private final Node node;
    private final Accounts accounts;
    private final ProposalReader reader;
    private final Backlog backlog;
    private final Supplier<List<Identity>> identities;

    public ProposalLister(
            Network network,
            Node node,
            Accounts accounts,
            ProposalReader reader,
            Backlog backlog,
            Supplier<List<Identity>> identities) {
        this.network = network;
        this.node = node;
        this.accounts = accounts;
        this.reader = reader;
        this.backlog = backlog;
        this.identities = identities;
    }

    public ProposalList list(Account account, ProposalList.Extent extent) {
        BlockInfo at = node.latest();
        String era = era(account);
        List<Docket.Item> told = new ArrayList<>();
        if (extent != ProposalList.Extent.ALL) {
            told.addAll(new ProposalPages(node, account).newest());
        }
        long total = told.stream().mapToLong(item -> item.id().bits()).max().orElse(0);
        Set<Uint64> ids = new HashSet<>();
        if (extent == ProposalList.Extent.ALL || (extent == ProposalList.Extent.CURRENT && total > told.size())) {
            Backlog.Survey survey = survey(account, era);
            told.addAll(survey.live());
            total = Math.max(total, survey.total());
        }
        told.forEach(item -> ids.add(item.id()));
        if (extent == ProposalList.Extent.ALL) {
            LongStream.rangeClosed(1, total).mapToObj(Uint64::of).forEach(ids::add);
        }
        return new ProposalList(listings(account, proposals(account, at, era, ids, told)), total);
    }

    /** Those that wait for a ballot of one of the user's keys, oldest first. */
    public List<Proposal> awaitingMe(Account account) {
        BlockInfo at = node.latest();
        String era = era(account);
        List<Docket.Item> live = survey(account, era).live();
        List<Uint64> ids = live.stream().map(Docket.Item::id).toList();
        return listings(account, proposals(account, at, era, ids, live)).stream()
                .filter(Listing::awaitsMe)
                .map(Listing::proposal)
                .toList();
    }

    /** A warning of the proposals that have passed and were never executed: they have no deadline, and can run at any time. */
    public Optional<Note> unexecuted(Account account) {
        List<String> passed = survey(account, era(account)).live().stream()
                .filter(item -> item.status() == Status.PASSED)
                .map(item -> item.id().toString())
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

    private Backlog.Survey survey(Account account, String era) {
        return backlog.survey(new ProposalPages(node, account), account.vote(), era);
    }

    /** What has ended stays so only while the contract is the same one, with the same code, and on the same nodes' word. */
    private String era(Account account) {
        ByteString source = Json.write(network.endpoints())
                .concat(node.contractInfo(account.vote()).toByteString());
        return Bytes.hex(Bytes.sha256(source).substring(0, Long.BYTES));
    }

    /** @param told what the contract has said of some of them. It has called all the others ended. */
    private List<Proposal> proposals(
            Account account, BlockInfo at, String era, Collection<Uint64> ids, List<Docket.Item> told) {
        Map<Uint64, Status> statuses = told.stream()
                .collect(Collectors.toMap(Docket.Item::id, Docket.Item::status, (earlier, later) -> later));
        List<Question<Proposal>> records = ids.stream()
                .sorted()
                .map(id -> reader.withRecord(
                        account,
                        id,
                        at,
                        stored -> Optional.ofNullable(statuses.get(id))
                                .orElseGet(() -> endOf(account, id, stored.statusAt(at)))))
                .toList();
        return reader.delivered(account, node.recallOrAsk(records, era, Proposal::isSettled));
    }

    /** The record nearly always shows how it ended. Where it does not, the contract has the last word. */
    private Status endOf(Account account, Uint64 id, Status byRecord) {
        return byRecord.canRun() ? node.ask(Docket.of(node, account).item(id)).status() : byRecord;
    }

    private List<Listing> listings(Account account, List<Proposal> proposals) {
        List<Identity> mine = identities.get();
        List<Seat> seats = proposals.stream()
                .filter(proposal -> proposal.status() == Status.OPEN)
                .flatMap(proposal -> mine.stream().map(identity -> new Seat(proposal, identity.address())))
                .toList();
        Multisig multisig = accounts.multisig(account);
        List<Seat> entitled = where(
                seats,
                seat -> multisig.weightAt(seat.voter(), seat.proposal().stored().startHeight())
                        .map(weight -> !weight.orElse(Uint64.ZERO).isZero()));
        Set<Uint64> waiting = where(
                        entitled,
                        seat -> Docket.of(node, account)
                                .ballot(seat.proposal().id(), seat.voter())
                                .map(Optional::isEmpty))
                .stream()
                .map(seat -> seat.proposal().id())
                .collect(Collectors.toSet());
        return proposals.stream()
                .map(proposal -> new Listing(proposal, waiting.contains(proposal.id())))
                .toList();
    }

    private List<Seat> where(List<Seat> seats, Function<Seat, Question<Boolean>> test) {
        List<Boolean> answers = node.askAll(seats.stream().map(test).toList());
        return IntStream.range(0, seats.size())
                .filter(answers::get)
                .mapToObj(seats::get)
                .toList();
    }
}
