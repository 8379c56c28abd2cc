package org.caucus.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The commands under {@code caucus}. Picocli reads each by reflection, which is slow, so a run gets only the one it names. */
final class Verbs {

    private static final Map<String, Function<Invocation, Object>> ALL = inTheOrderOfTheHelp();

    private Verbs() {}

    static CommandLine neededFor(String[] arguments, Invocation invocation) {
        Set<String> needed = namedBy(arguments, invocation);
        CommandLine root = new CommandLine(new RootCommand(invocation));
        ALL.forEach((name, verb) -> {
            if (needed.contains(name)) {
                root.addSubcommand(name, verb.apply(invocation));
            }
        });
        Spelling.teach(root);
        return root;
    }

    /** All of them where the help is to list them, or an error to suggest one. */
    private static Set<String> namedBy(String[] arguments, Invocation invocation) {
        try (Invocation trial = new Invocation(invocation.host(), invocation.terminal())) {
            ParseResult parsed = new CommandLine(new RootCommand(trial))
                    .setExpandAtFiles(false)
                    .setStopAtUnmatched(true)
                    .setUnmatchedArgumentsAllowed(true)
                    .parseArgs(arguments);
            List<String> first = parsed.unmatched().stream().limit(1).toList();
            return parsed.isUsageHelpRequested() || !ALL.keySet().containsAll(first) ? ALL.keySet() : Set.copyOf(first);
        } catch (ParameterException wrongUsage) {
            return ALL.keySet();
        }
    }

    private static Map<String, Function<Invocation, Object>> inTheOrderOfTheHelp() {
        Map<String, Function<Invocation, Object>> verbs = new LinkedHashMap<>();
        verbs.put("demo", DemoCommand::new);
        verbs.put("sample", SampleCommand::new);
        verbs.put(OpenCommand.NAME, OpenCommand::new);
        verbs.put("key", KeyCommands::new);
        verbs.put("abstractaccount", AbstractAccountCommands::new);
        verbs.put("network", NetworkCommands::new);
        verbs.put("balance", BalanceCommand::new);
        verbs.put("send", SendCommand::new);
        verbs.put("account", AccountCommands::new);
        verbs.put("propose", ProposeCommand::of);
        verbs.put("draft", DraftCommands::new);
        verbs.put("proposal", ProposalCommands::new);
        verbs.put("vote", VoteCommand::new);
        verbs.put("execute", ExecuteCommand::new);
        verbs.put("close", CloseCommand::new);
        verbs.put("inspect", InspectCommand::new);
        verbs.put("sign", SignCommand::new);
        verbs.put("broadcast", BroadcastCommand::new);
        verbs.put("request", RequestCommands::new);
        verbs.put("qr", QrCommands::new);
        verbs.put("ica", IcaCommands::new);
        verbs.put("history", HistoryCommand::new);
        verbs.put("staking", StakingCommands::new);
        verbs.put("nft", NftCommands::new);
        verbs.put("tba", TbaCommands::new);
        verbs.put("notary", NotaryCommands::of);
        verbs.put("contact", ContactCommands::new);
        verbs.put("tx", run -> new CommandLine(new TxCommands(run)).addSubcommand(new ComplianceCommands(run)));
        verbs.put(
                "query",
                run -> new CommandLine(new ComplianceQueries.Parent()).addSubcommand(new ComplianceQueries(run)));
        verbs.put("identity", IdentityCommands::new);
        verbs.put("policy", PolicyCommands::new);
        verbs.put("contract", ContractCommands::new);
        verbs.put("faucet", FaucetCommand::new);
        verbs.put("clock", ClockCommands::new);
        verbs.put("relay", RelayCommand::new);
        verbs.put("allow-list", AllowListCommands::new);
        verbs.put("role", RoleCommands::new);
        verbs.put("serve", ServeCommand::new);
        verbs.put("settings", SettingsCommand::new);
        return verbs;
    }
}
