package org.caucus.wallet.interchain;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.ica.ControllerInstantiate;
import org.caucus.protocol.ica.HostQuery;
import org.caucus.protocol.ica.LegacyInstantiate;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.InterchainLink;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Host;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.ibc.Link;
import org.caucus.wallet.ibc.Links;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Simulation;
import org.caucus.wallet.signing.Transactions;

/** Gives an account further controllers. That takes no vote: it gives the account something, and nobody any power. */
public record Controllers(Network network, Node node, Hosts hosts, ControllerBook book, Transactions transactions) {

    /**
     * A controller to make.
     *
     * @param ordering by default unordered, if the host is known to take that
     * @param legacy whether to make one of version 0.1, whose channel a relayer opens
     */
    public record Plan(String connection, Optional<IbcChannel.Order> ordering, boolean legacy) {}

    /** Which chain the connection leads to. */
    public Link link(String connection) {
        InterchainLink.checkConnection(connection);
        return new Links(node)
                .link(connection)
                .orElseThrow(() -> new Refusal(network.name() + " has no open connection " + connection + "."));
    }

    public PreparedTx<Address> add(Account account, Plan plan, Identity creator) {
        Link link = link(plan.connection());
        Uint64 code = Optional.ofNullable(network.codeIds()
                        .get(plan.legacy() ? Network.LEGACY_CONTROLLER_CODE : StockContract.ICA_CONTROLLER.role()))
                .orElseThrow(
                        () -> new Refusal(
                                "The network " + network.name()
                                        + " has no code for that controller. Upload cw-ica-controller, or give the network its code id."));
        IbcChannel.Order ordering = plan.ordering()
                .orElseGet(() -> takesUnordered(link) ? IbcChannel.Order.UNORDERED : IbcChannel.Order.ORDERED);
        Object terms = plan.legacy()
                ? new LegacyInstantiate(account.wallet())
                : new ControllerInstantiate(
                        account.wallet(),
                        new ChannelOptions(link.connection(), link.hostConnection(), null, ordering),
                        null);
        ByteString salt = Bytes.utf8(AccountPlan.randomSalt());
        Address address = DerivedAddresses.predictableContract(node.checksum(code), creator.address(), salt);
        CosmosMsg creation = new CosmosMsg.Wasm.Instantiate2(
                account.wallet().toString(), code, "Interchain controller", Json.write(terms), List.of(), salt);
        List<Note> notes = new ArrayList<>();
        if (hosts.reach(link.hostChainId())
                .flatMap(host -> new Links(host.node()).link(link.hostConnection()))
                .filter(back -> back.hostConnection().equals(link.connection())
                        && back.hostChainId().equals(network.chainId()))
                .isEmpty()) {
            notes.add(Note.warning(
                    "%s claims to lead to %s, and none of your networks confirms that. Add a network for that chain before you send anything there."
                            .formatted(link.connection(), link.hostChainId())));
        }
        notes.add(Note.info("The interchain account gets its address once a relayer has opened the channel."));
        notes.add(Note.info("Other members see it once they import its controller, " + address + "."));
        return transactions.prepare(new Intent<>(
                "Add an interchain account to " + account.name(),
                creator,
                List.of(creation),
                notes,
                new Labels(Map.of()),
                Optional.of(Json.tree(new ControllerBook.Entry(account.wallet(), address))),
                result -> address));
    }

    /** Keeps a controller that exists, provided that the account owns it. */
    public Controller importAt(Account account, Address address) {
        Controller controller = Controller.read(node, address);
        if (!controller.owner().equals(Optional.of(account.wallet()))) {
            throw new Refusal("That controller is owned by "
                    + controller.owner().map(Address::toString).orElse("nobody") + ", not by " + account.name() + ".");
        }
        book.keep(new ControllerBook.Entry(account.wallet(), address));
        return controller;
    }

    /** No query tells a host's version. One that knows the message for queries is new enough for unordered channels too. */
    private boolean takesUnordered(Link link) {
        try {
            return hosts.reach(link.hostChainId())
                    .filter(Controllers::knowsQueries)
                    .isPresent();
        } catch (ChainException away) {
            return false;
        }
    }

    private static boolean knowsQueries(Host host) {
        Address nobody = DerivedAddresses.module(host.network().prefix(), "caucus probe");
        List<Any> probe = List.of(Anys.pack(HostQuery.message(nobody, List.of(new HostQuery.Staking.BondedDenom()))));
        try {
            return Simulation.of(
                            host.node(),
                            new UnsignedTx(host.network().chainId(), 0, 0, probe, "", 0, Coins.NONE, 0),
                            host.network().keyStyle())
                    .isPresent();
        } catch (ChainRefusal refusal) {
            return !refusal.original().contains("unable to resolve type URL");
        }
    }
}
