package org.caucus.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.TxHash;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.actions.ReopenChannel;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Packet;
import org.caucus.wallet.interchain.Controllers;
import org.caucus.wallet.interchain.InterchainAccount;
import org.caucus.wallet.interchain.Timeline;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ica …}. */
@Command(
        name = "ica",
        description = "Show, add and reopen an account's interchain accounts. 'propose --ica' has one act.")
record IcaCommands(Invocation invocation) {

    private record Added(
            TxHash txHash, Address controller, @Nullable Address address) {}

    @Command(description = "List the interchain accounts.")
    void list(@Parameters(paramLabel = "ACCOUNT") String name) {
        List<InterchainAccount> all = invocation.session().interchain().all(invocation.account(name));
        Printer print = invocation.print();
        print.result(
                all.stream().map(IcaJson::of).toList(),
                () -> print.list(
                        all,
                        each -> List.of(
                                each.controller().hostName(),
                                Phrases.lower(each.phase()),
                                addressOf(each),
                                "controller " + each.controller().address()),
                        "There is none. See 'caucus ica add --help'."));
    }

    @Command(description = "Show one with its channel, its funds on the host, and each packet.")
    void show(@Parameters(paramLabel = "ACCOUNT") String name, @Mixin HostOption which) {
        Account account = invocation.account(name);
        report(account, which.of(invocation, account));
    }

    @Command(
            description =
                    "Create a controller that the account owns, which opens a channel to the connection's other chain.")
    void add(
            @Parameters(paramLabel = "ACCOUNT") String name,
            @Option(
                            names = "--connection",
                            paramLabel = "ID",
                            required = true,
                            description = "The IBC connection to the host, such as connection-0.")
                    String connection,
            @Option(
                            names = "--ordering",
                            paramLabel = "ordered|unordered",
                            description = "The channel's (default: unordered where the host takes it).")
                    IbcChannel.@Nullable Order ordering,
            @Option(names = "--legacy", description = "A controller of version 0.1, whose channel a relayer opens.")
                    boolean legacy,
            @Mixin Signing signing) {
        Session session = invocation.session();
        Account account = invocation.account(name);
        Controllers.Plan plan = new Controllers.Plan(connection, Optional.ofNullable(ordering), legacy);
        signing.carryOut(invocation, session.controllers().add(account, plan, signing.signer(session)), receipt -> {
            Optional<Address> opened = session.interchain()
                    .find(account, Optional.of(receipt.outcome().toString()))
                    .account();
            invocation
                    .print()
                    .result(
                            new Added(receipt.hash(), receipt.outcome(), opened.orElse(null)),
                            "The controller is " + receipt.outcome() + ". "
                                    + opened.map(address -> "The interchain account is " + address + ".")
                                            .orElse("Its handshake waits for a relayer."));
        });
    }

    @Command(name = "import", description = "Keep a controller that the account owns.")
    void importController(
            @Parameters(paramLabel = "ACCOUNT") String name, @Parameters(paramLabel = "CONTROLLER") String address) {
        Account account = invocation.account(name);
        report(
                account,
                invocation.session().controllers().importAt(account, invocation.address("CONTROLLER", address)));
    }

    @Command(description = "Stop keeping a controller. It stays on the chain.")
    void forget(@Parameters(paramLabel = "ACCOUNT") String name, @Parameters(paramLabel = "CONTROLLER") String typed) {
        Account account = invocation.account(name);
        Address controller = invocation.address("CONTROLLER", typed);
        invocation.confirm("Forget " + controller + "?");
        invocation.session().controllers().book().forget(account, controller);
        invocation
                .print()
                .result(Map.of("controller", controller), "Forgot it. To get it back, import " + controller + ".");
    }

    @Command(
            description =
                    "Propose a new channel to the same interchain account, after a closing or a stalled handshake.")
    void reopen(
            @Parameters(paramLabel = "ACCOUNT") String name,
            @Mixin HostOption which,
            @Option(
                            names = "--ordering",
                            paramLabel = "ordered|unordered",
                            description = "The new channel's (default: as before).")
                    IbcChannel.@Nullable Order ordering,
            @Mixin Signing signing) {
        Session session = invocation.session();
        Account account = invocation.account(name);
        Composer composer = session.composer();
        Draft draft = composer.draft(
                ReopenChannel.proposal(which.of(invocation, account), Optional.ofNullable(ordering)),
                composer.context(account));
        signing.carryOut(
                invocation,
                session.voting().propose(account, draft, signing.signer(session)),
                receipt -> ProposalJson.report(invocation, receipt));
    }

    private void report(Account account, Controller controller) {
        InterchainAccount found = invocation.session().interchain().read(account, controller);
        Printer print = invocation.print();
        print.result(IcaJson.of(found), () -> {
            print.say(account.name() + " on " + controller.hostName() + ": " + addressOf(found));
            List<Fact> facts = new ArrayList<>(List.of(new Fact("State", Phrases.lower(found.phase()))));
            found.holdings().ifPresent(held -> facts.addAll(held.facts()));
            facts.addAll(found.facts());
            print.facts("  ", facts);
            print.notes("  ", found.notes());
            if (found.needsReopening()) {
                print.say("  'caucus ica reopen' proposes that.");
            }
            found.packets().forEach(this::describe);
        });
    }

    private void describe(Timeline timeline) {
        Printer print = invocation.print();
        Packet packet = timeline.packet();
        print.say("\nPacket %s on %s, %s. %s"
                .formatted(packet.sequence(), packet.channel(), Phrases.words(packet.state()), timeline.title()));
        print.table(
                "  ",
                timeline.stages().stream()
                        .map(stage -> List.of(
                                stage.name(),
                                switch (stage.mark()) {
                                    case DONE, FAILED -> stage.when();
                                    case WAITING -> "not yet";
                                    case UNKNOWN -> "unknown";
                                }))
                        .toList());
        print.say("  " + packet.explanation());
        packet.answers().forEach(answer -> print.say("  " + answer.name() + ": " + answer.value()));
    }

    private static String addressOf(InterchainAccount account) {
        return account.controller().account().map(Address::toString).orElse("no address yet");
    }
}
