package org.caucus.wallet.interchain;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Host;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.ibc.Links;
import org.caucus.wallet.ibc.Packet;
import org.caucus.wallet.ibc.PacketTrace;
import org.caucus.wallet.ibc.Packets;
import org.caucus.wallet.ibc.Searches;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.stake.Stakes;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/** Reads an account's interchain accounts, from its own chain and from their hosts. */
public record InterchainReader(
        Network network,
        Node node,
        Searches searches,
        Hosts hosts,
        Packets packets,
        ControllerBook book,
        Supplier<Labels> labels) {

    /** A block's time costs a whole block to read, so older packets give their heights instead. */
    private static final int DATED_PACKETS = 10;

    public List<InterchainAccount> all(Account account) {
        return controllers(account).stream()
                .map(controller -> read(account, controller))
                .toList();
    }

    public List<Controller> controllers(Account account) {
        return book.of(account).stream()
                .map(address -> Controller.read(node, address))
                .toList();
    }

    /** The channel over which tokens reach the controller's host, if the chain can name one. */
    public Optional<String> transferChannel(Controller controller) {
        return controller.link().flatMap(link -> new Links(node).transferChannel(link.connection()));
    }

    /**
     * One of the account's controllers.
     *
     * @param which its address, or its host's chain id or network. It may be left out if the account has only one.
     */
    public Controller find(Account account, Optional<String> which) {
        List<Controller> all = controllers(account);
        if (all.isEmpty()) {
            throw new Refusal(account.name() + " has no interchain account. Add or import one first.");
        }
        List<Controller> found = all.stream()
                .filter(controller ->
                        which.map(name -> isCalled(controller, name.strip())).orElse(true))
                .toList();
        if (found.size() != 1) {
            throw new Refusal((found.isEmpty()
                            ? account.name() + " has no such interchain account."
                            : "Say which interchain account you mean.")
                    + " There are: "
                    + Phrases.list(all.stream()
                            .map(each -> each.address() + " for " + each.hostName())
                            .toList()) + ".");
        }
        return found.get(0);
    }

    public InterchainAccount read(Account account, Controller controller) {
        Handshake handshake = Handshake.of(controller, node, searches);
        Optional<InterchainAccount.Holdings> holdings =
                controller.account().flatMap(holder -> hosts.read(controller, host -> holdings(host, holder)));
        PacketTrace trace = packets.of(account, controller);
        List<Note> notes = new ArrayList<>(handshake.note().stream().toList());
        if (controller.account().isPresent() && holdings.isEmpty()) {
            notes.add(Note.warning(Hosts.whyUnreached(controller)
                    + " Until then its balances are unknown, and its address is unconfirmed: send nothing to it."));
        }
        notes.addAll(outsiders(account, controller));
        if (!trace.complete()) {
            notes.add(Note.warning(
                    "The node cannot search its transactions, so only the packets that are under way are listed."));
        }
        return new InterchainAccount(
                controller,
                handshake.phase(),
                notes,
                holdings,
                timelines(account, controller, trace.packets()),
                trace.complete());
    }

    private boolean isCalled(Controller controller, String name) {
        return Stream.concat(
                        Stream.of(controller.address().toString(), controller.hostName()),
                        controller
                                .link()
                                .flatMap(link -> hosts.reach(link.hostChainId()))
                                .map(host -> host.network().name())
                                .stream())
                .anyMatch(name::equalsIgnoreCase);
    }

    private static InterchainAccount.Holdings holdings(Host host, Address holder) {
        Coins balances = host.node().balances(holder);
        Stakes stakes = new Stakes(host.node());
        try {
            return new InterchainAccount.Holdings(
                    host.network(), balances, stakes.of(holder), stakes.unbonding(holder));
        } catch (ChainRefusal hasNoStaking) {
            return new InterchainAccount.Holdings(host.network(), balances, List.of(), List.of());
        }
    }

    private List<Note> outsiders(Account account, Controller controller) {
        List<Note> notes = new ArrayList<>();
        Labels names = labels.get();
        if (!controller.owner().equals(Optional.of(account.wallet()))) {
            notes.add(Note.warning("The controller is owned by "
                    + controller.owner().map(names::full).orElse("nobody") + ", so " + account.name()
                    + " has no say over this interchain account."));
        }
        Optional.of(node.contractInfo(controller.address()).getAdmin())
                .filter(admin ->
                        !admin.isEmpty() && !admin.equals(account.wallet().toString()))
                .ifPresent(admin -> notes.add(Note.warning(names.full(Address.typed(admin))
                        + " can replace the controller's code without a vote, and so take everything on the host.")));
        Uint64 code = new Uint64(node.contractInfo(controller.address()).getCodeId());
        if (!controller.address().equals(account.icaController())
                && Stream.of(StockContract.ICA_CONTROLLER.role(), Network.LEGACY_CONTROLLER_CODE)
                        .noneMatch(role -> code.equals(network.codeIds().get(role)))) {
            notes.add(Note.warning(
                    "The controller runs code %s, which is not this network's controller code, and a contract can claim any owner. Compare its checksum before you fund it: %s"
                            .formatted(code, Bytes.hex(node.checksum(code)))));
        }
        return notes;
    }

    /** The newest first. */
    private List<Timeline> timelines(Account account, Controller controller, List<Packet> oldestFirst) {
        if (oldestFirst.isEmpty()) {
            return List.of();
        }
        Optional<Node> host = hosts.read(controller, Host::node);
        List<Timeline> timelines = new ArrayList<>();
        for (int index = oldestFirst.size() - 1; index >= 0; index--) {
            Packet packet = oldestFirst.get(index);
            boolean dated = timelines.size() < DATED_PACKETS;
            Optional<StoredProposal> proposal = packet.proposals().stream()
                    .findFirst()
                    .flatMap(id -> node.ask(Docket.of(node, account).stored(id)));
            timelines.add(Timeline.of(packet, proposal, when(node, dated), host.map(there -> when(there, dated))));
        }
        return timelines;
    }

    private static LongFunction<String> when(Node chain, boolean dated) {
        return height -> {
            try {
                return (dated ? chain.timeOf(height) : Optional.<Instant>empty())
                        .map(Durations::moment)
                        .orElse("block " + height);
            } catch (ChainException away) {
                return "block " + height;
            }
        };
    }
}
