package org.caucus.wallet.profile;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.network.Connector;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.RpcAddress;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** The real networks that the user has added. */
public final class Networks {

    /** A profile that is complete and not yet saved, and what the user should know about it. */
    public record Surveyed(Network network, List<Note> notes) {}

    private record Content(List<Network> networks) {
        int version() {
            return networks.stream().anyMatch(network -> network.keyStyle().isEthereum()) ? ETHEREUM_KEYS_VERSION : 1;
        }
    }

    /** An older Caucus would show Cosmos-style addresses on such a network, and funds sent there could be stuck. */
    private static final int ETHEREUM_KEYS_VERSION = 2;

    private static final int MAX_ENDPOINTS = 8;

    private final Document<Content> document;
    private final Connector connector;

    public Networks(Home home, Connector connector) {
        this.document = new Document<>(
                home.networks(),
                "caucus-networks",
                Content.class,
                new Content(List.of()),
                ETHEREUM_KEYS_VERSION,
                Content::version);
        this.connector = connector;
    }

    public static void checkName(String name) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,31}")) {
            throw new BadValueException("A network's name is 1 to 32 letters, digits, dots, dashes or underscores.");
        }
        if (name.toLowerCase(Locale.ROOT).startsWith(Network.SANDBOX)) {
            throw new BadValueException("Names that start with sandbox are kept for the embedded chains.");
        }
    }

    public List<Network> all() {
        return document.read().networks();
    }

    /** Those of the sandbox's two chains, and then the others. */
    public List<String> names() {
        return Stream.concat(Network.SANDBOXES.stream(), all().stream().map(Network::name))
                .toList();
    }

    public Network named(String name) {
        if (Network.SANDBOXES.stream().anyMatch(name::equalsIgnoreCase)) {
            throw new Refusal("The sandbox is built in, and cannot be changed or removed.");
        }
        return all().stream()
                .filter(network -> network.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "There is no network named " + name + ". There are: " + Phrases.list(names()) + "."));
    }

    public void checkNameIsFree(String name) {
        checkName(name);
        if (names().stream().anyMatch(name::equalsIgnoreCase)) {
            throw new Refusal("There is a network named " + name + " already. Choose another name.");
        }
    }

    /** Contacts the draft's nodes, and reads from them what it leaves out. Nothing is saved. */
    public Surveyed survey(NetworkDraft draft) {
        if (draft.endpoints().isEmpty() || draft.endpoints().size() > MAX_ENDPOINTS) {
            throw new Refusal("A network needs from 1 to " + MAX_ENDPOINTS + " RPC addresses.");
        }
        List<Note> notes = new ArrayList<>();
        String chainId = agreedChainId(draft, notes);
        try (Connector.Remote remote = connector.reach(draft.endpoints(), Optional.of(chainId))) {
            Network network = new Survey(draft, chainId, new Node(remote.chain())).network(notes);
            if (all().stream()
                    .anyMatch(saved -> saved.name().equals(network.name())
                            && saved.keyStyle().isEthereum()
                                    != network.keyStyle().isEthereum())) {
                notes.add(
                        Note.warning(
                                "With this key style each of your keys has a different address here. Funds and seats stay at the old ones, which come back if you change it back."));
            }
            return new Surveyed(network, notes);
        }
    }

    public void add(Network network) {
        document.update(content -> {
            checkNameIsFree(network.name());
            return new Content(Stream.concat(content.networks().stream(), Stream.of(network))
                    .toList());
        });
    }

    public void change(String name, UnaryOperator<Network> change) {
        document.update(content -> {
            Network current = named(name);
            return new Content(content.networks().stream()
                    .map(each -> each.equals(current) ? change.apply(each) : each)
                    .toList());
        });
    }

    /** Its accounts and transactions stay on disk, and come back if the same chain is added under the same name. */
    public void remove(Network network) {
        document.update(content -> new Content(content.networks().stream()
                .filter(each -> !each.name().equals(network.name()))
                .toList()));
    }

    /** Asks each node by itself. One that is down is only noted, but one of another chain is a mistake. */
    private String agreedChainId(NetworkDraft draft, List<Note> notes) {
        List<String> agreed = new ArrayList<>();
        List<ChainException> failures = new ArrayList<>();
        for (URI endpoint : draft.endpoints()) {
            String shown = RpcAddress.shown(endpoint.toString());
            try (Connector.Remote remote = connector.reach(List.of(endpoint), Optional.empty())) {
                String served = remote.chain().status().chainId();
                String expected =
                        draft.chainId().or(() -> agreed.stream().findFirst()).orElse(served);
                if (!served.equals(expected) || !served.matches("[!-~]{1,50}")) {
                    throw new Refusal("The node at %s serves the chain %s, not %s.".formatted(shown, served, expected));
                }
                agreed.add(served);
            } catch (ChainException down) {
                failures.add(down);
                notes.add(Note.warning(Problem.of(down).message()));
            }
            if (RpcAddress.isExposed(endpoint)) {
                notes.add(Note.warning(shown
                        + " is not encrypted, so anyone on the way can change what you are shown. Prefer https."));
            }
        }
        return agreed.stream().findFirst().orElseThrow(() -> failures.get(0));
    }
}
