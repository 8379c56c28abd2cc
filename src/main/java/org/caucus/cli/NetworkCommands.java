package org.caucus.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.Session;
import org.caucus.wallet.code.Codes;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.RpcAddress;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.profile.NetworkDraft;
import org.caucus.wallet.profile.Networks;
import org.caucus.wallet.signing.SentTx;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code network …}. */
@Command(name = "network", description = "Add, list, show, change, remove and pin networks.")
final class NetworkCommands {

    private record NetworkJson(
            String name,
            String chainId,
            String prefix,
            String keyStyle,
            String denom,
            GasPrice gasPrice,
            Decimal gasMargin,
            @Nullable Address factory,
            @Nullable Address tbaRegistry,
            Map<String, Uint64> codeIds,
            boolean playMoney,
            List<String> rpc,
            List<Token> tokens,
            List<String> modules,
            @OmittedIfNull @Nullable Long height,
            @OmittedIfNull @Nullable Instant time,
            @OmittedIfNull @Nullable List<Codes.Code> codes) {

        static NetworkJson of(Network network, Optional<Contact> contact) {
            return new NetworkJson(
                    network.name(),
                    network.chainId(),
                    network.prefix(),
                    network.keyStyle().name(),
                    network.gasPrice().denom(),
                    network.gasPrice(),
                    network.gasMargin(),
                    network.factory(),
                    network.tbaRegistry(),
                    new TreeMap<>(network.codeIds()),
                    network.playMoney(),
                    network.endpoints().stream().map(RpcAddress::shown).toList(),
                    network.tokens(),
                    network.modules(),
                    contact.map(seen -> seen.latest().height()).orElse(null),
                    contact.map(seen -> seen.latest().time()).orElse(null),
                    contact.map(Contact::codes).orElse(null));
        }
    }

    private record Contact(BlockInfo latest, List<Codes.Code> codes) {}

    private final Invocation invocation;
    private final Printer print;

    @Spec
    CommandSpec spec;

    NetworkCommands(Invocation invocation) {
        this.invocation = invocation;
        this.print = invocation.print();
    }

    @Command(description = "Add a network. Caucus reads from its node what you leave out.", sortOptions = false)
    void add(@Parameters(paramLabel = "NAME") String name, @Mixin NetworkOptions options) {
        if (options.endpoints.isEmpty() && options.chainJson == null) {
            throw new ParameterException(spec.subcommands().get("add"), "A network needs --rpc or --chain-json.");
        }
        networks().checkNameIsFree(name);
        networks().add(survey(options.draft(name)));
        describe(invocation.caucus().session(name));
    }

    @Command(description = "Change what the options give, and read the chain's tokens again.", sortOptions = false)
    void set(
            @Parameters(paramLabel = "NAME") String name,
            @Mixin NetworkOptions options,
            @Option(names = "--no-factory", description = "Create accounts from the stock contracts instead.")
                    boolean noFactory,
            @Option(names = "--no-tba-registry", description = "Forget the registry of the accounts of NFTs.")
                    boolean noRegistry) {
        Network current = networks().named(name);
        NetworkDraft given = options.draft(current.name());
        if (!given.chainId().orElse(current.chainId()).equals(current.chainId())) {
            throw new Refusal("A network's chain id cannot be changed. Add another network.");
        }
        NetworkDraft saved = noRegistry ? NetworkDraft.of(current).withoutTbaRegistry() : NetworkDraft.of(current);
        Network changed = survey(given.orElse(noFactory ? saved.withoutFactory() : saved));
        networks().change(name, old -> changed);
        describe(invocation.caucus().session(name));
    }

    @Command(description = "List the networks, without contacting any.")
    void list() {
        List<Network> all = Stream.concat(
                        Network.SANDBOXES.stream()
                                .map(name -> invocation.caucus().session(name).network()),
                        networks().all().stream())
                .toList();
        print.result(
                all.stream()
                        .map(network -> NetworkJson.of(network, Optional.empty()))
                        .toList(),
                () -> print.table(
                        "",
                        all.stream()
                                .map(network -> List.of(
                                        network.name(),
                                        network.chainId(),
                                        network.isSandbox()
                                                ? "built in, play money"
                                                : RpcAddress.shown(
                                                        network.endpoints().get(0))))
                                .toList()));
    }

    @Command(description = "Show a network's chain, fee token, Factory, and codes with their checksums.")
    void show(@Parameters(paramLabel = "NAME", arity = "0..1") @Nullable String name) {
        describe(name == null ? invocation.session() : invocation.caucus().session(name));
    }

    @Command(description = "Remove a network. Its accounts come back if you add it again under the same name.")
    void remove(@Parameters(paramLabel = "NAME") String name) {
        Network network = networks().named(name);
        if (invocation.caucus().session(name).transactions().outbox().recorded().stream()
                .anyMatch(SentTx::isUnderWay)) {
            print.say("WARNING: A transaction on " + network.name()
                    + " is under way. It may still run, and Caucus will not follow it.");
            invocation.confirm("Remove the network all the same?");
        }
        networks().remove(network);
        print.result(NetworkJson.of(network, Optional.empty()), "Removed " + network.name() + ".");
    }

    @Command(
            description =
                    "Pin a network's validators, from a request with a proof or from a trust file. It needs no network.")
    void pin(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(
                            names = "--hash",
                            paramLabel = "HEX",
                            description =
                                    "The validators_hash of a recent block from an independent source, in place of the question.")
                    @Nullable
                    String hash,
            @Option(
                            names = "--trusting-period",
                            paramLabel = "TIME",
                            description = "How long the pin holds without a verified request (default: 14d, or less).")
                    @Nullable
                    String period) {
        new Pinning(invocation).pin(file, Optional.ofNullable(hash), Optional.ofNullable(period));
    }

    @Command(description = "List the pinned networks.")
    void pins() {
        new Pinning(invocation).list();
    }

    @Command(description = "Remove a network's pin.")
    void unpin(@Parameters(paramLabel = "CHAIN_ID") String chainId) {
        new Pinning(invocation).unpin(chainId);
    }

    @Command(
            name = "export-trust",
            description = "Write the latest block and its validators, for an offline machine to pin.")
    void exportTrust(@Parameters(paramLabel = "FILE") Path file) {
        new Pinning(invocation).export(file);
    }

    private Network survey(NetworkDraft draft) {
        Networks.Surveyed surveyed = networks().survey(draft);
        print.notes("", surveyed.notes());
        return surveyed.network();
    }

    private void describe(Session session) {
        Optional<Contact> contact = invocation.ifReachable(
                () -> new Contact(session.latest(), session.codes().list()));
        print.result(NetworkJson.of(session.network(), contact), () -> {
            List<Fact> facts = new ArrayList<>(session.network().facts());
            contact.ifPresent(seen -> facts.add(Durations.latestBlock(seen.latest())));
            contact.ifPresent(seen -> seen.codes().forEach(code -> facts.add(code.fact())));
            print.facts("", facts);
        });
    }

    private Networks networks() {
        return invocation.caucus().networks();
    }
}
