package org.caucus.wallet.account;

import com.google.protobuf.ByteString;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.cosmos.proto.wasm.QueryAllContractStateRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.cw.StorageKeys;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/**
 * Reads a group's members. Their pages can only be asked one after another, so a list of several pages is kept for as
 * long as the group's own log of changes shows none.
 */
final class Rosters {

    /** cw4-group notes here each height at which its members were changed, even if the total stayed the same. */
    private static final ByteString LOG = StorageKeys.prefix(Bytes.utf8("total__changelog"));

    /** Any contract can name a group and list whom it likes, so what one has said is never taken for another's word. */
    private record Listing(Address teller, Address group) {}

    /** The members at a height, and the contracts of the listing as they were then. */
    private record Roster(List<Member> members, long height, List<ContractInfo> contracts) {}

    private final Node node;
    private final Map<Listing, Roster> kept = new ConcurrentHashMap<>();

    Rosters(Node node) {
        this.node = node;
    }

    /** As the group lists them. */
    List<Member> of(Address group) {
        return read(new Listing(group, group), new Group(node, group)::membersAfter);
    }

    /** As a cw3 multisig lists them, which has them from its group or keeps them itself. */
    List<Member> votersOf(Account account) {
        return read(
                new Listing(account.vote(), Objects.requireNonNullElse(account.membership(), account.vote())),
                last -> Question.smart(account.vote(), new VoteQuery.ListVoters(last.orElse(null), Page.FULL))
                        .map(VoteQuery.VoterList::voters));
    }

    /** Whether these members, just read, are known to have had the same weights since the start of that block. */
    boolean haveStoodSince(Account account, List<Member> members, Uint64 height) {
        return Optional.ofNullable(account.membership())
                .filter(group -> Stream.of(account.vote(), group)
                        .map(teller -> kept.get(new Listing(teller, group)))
                        .anyMatch(roster -> roster != null && roster.members().equals(members)))
                .filter(group -> logsNothingFrom(group, height.bits()))
                .isPresent();
    }

    private List<Member> read(Listing listing, Function<Optional<Address>, Question<List<Member>>> page) {
        Roster known = kept.get(listing);
        if (known != null && isCurrent(listing, known)) {
            return known.members();
        }
        kept.remove(listing);
        List<Member> first = node.ask(page.apply(Optional.empty()));
        if (first.size() < Page.MAX_SIZE) {
            return first;
        }
        List<ContractInfo> contracts = contractsOf(listing);
        LongAccumulator lowest = new LongAccumulator(Math::min, Long.MAX_VALUE);
        List<Member> all = Node.allPages(
                last -> node.ask(page.apply(last.map(Member::addr)).noting(lowest::accumulate)));
        Roster roster = new Roster(List.copyOf(all), lowest.get(), contracts);
        if (keepsLog(listing.group()) && isCurrent(listing, roster)) {
            kept.put(listing, roster);
        }
        return roster.members();
    }

    /** A migration could change the members and log nothing. */
    private boolean isCurrent(Listing listing, Roster roster) {
        return logsNothingFrom(listing.group(), roster.height() + 1)
                && contractsOf(listing).equals(roster.contracts());
    }

    private List<ContractInfo> contractsOf(Listing listing) {
        return Stream.of(listing.teller(), listing.group())
                .distinct()
                .map(node::contractInfo)
                .toList();
    }

    private boolean keepsLog(Address group) {
        return ContractKind.of(node, group)
                        .filter(EnumSet.of(ContractKind.MEMBERSHIP, ContractKind.STAKERS)::contains)
                        .isPresent()
                && logsFrom(group, 0).orElse(false);
    }

    private boolean logsNothingFrom(Address group, long height) {
        return !logsFrom(group, height).orElse(true);
    }

    /** Nothing if the node does not list a contract's storage. */
    private Optional<Boolean> logsFrom(Address group, long height) {
        QueryAllContractStateRequest next = QueryAllContractStateRequest.newBuilder()
                .setAddress(group.toString())
                .setPagination(PageRequest.newBuilder()
                        .setKey(LOG.concat(Bytes.bigEndian(height)))
                        .setLimit(1))
                .build();
        return node.askIfServed(Question.of(Endpoints.ALL_STATE, next))
                .map(answer -> answer.getModelsList().stream()
                        .anyMatch(entry -> entry.getKey().startsWith(LOG)));
    }
}
