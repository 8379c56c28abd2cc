package org.caucus.cli;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.words.SafeText;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs one command line. The exit status is 0 when done, 1 when refused or failed, and 2 for wrong usage. */
public final class Cli {

    private static final int REFUSED = 1;
    private static final int USAGE = 2;
    private static final Pattern OPTION = Pattern.compile("--[a-zA-Z-]+|-[a-zA-Z]");

    private final Host host;
    private final Terminal terminal;

    public Cli(Host host, Terminal terminal) {
        this.host = host;
        this.terminal = terminal;
    }

    public int run(String... arguments) {
        try (Invocation invocation = new Invocation(host, terminal)) {
            return commands(invocation)
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .registerConverter(Uint64.class, Cli::number)
                    .setParameterExceptionHandler((wrongUsage, given) -> explain(wrongUsage))
                    .setExecutionExceptionHandler((failure, command, parsed) -> explain(Problem.of(failure)))
                    .execute(arguments);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static CommandLine commands(Invocation invocation) {
        CommandLine root = new CommandLine(new RootCommand(invocation));
        Stream.of(
                        new DemoCommand(invocation),
                        new SampleCommand(invocation),
                        new KeyCommands(invocation),
                        new AbstractAccountCommands(invocation),
                        new NetworkCommands(invocation),
                        new BalanceCommand(invocation),
                        new SendCommand(invocation),
                        new AccountCommands(invocation),
                        ProposeCommand.of(invocation),
                        new DraftCommands(invocation),
                        new ProposalCommands(invocation),
                        new VoteCommand(invocation),
                        new ExecuteCommand(invocation),
                        new CloseCommand(invocation),
                        new InspectCommand(invocation),
                        new SignCommand(invocation),
                        new BroadcastCommand(invocation),
                        new RequestCommands(invocation),
                        new QrCommands(invocation),
                        new IcaCommands(invocation),
                        new HistoryCommand(invocation),
                        new StakingCommands(invocation),
                        new NftCommands(invocation),
                        new TbaCommands(invocation),
                        NotaryCommands.of(invocation),
                        new ContactCommands(invocation),
                        new TxCommands(invocation),
                        new ComplianceQueries.Parent(),
                        new IdentityCommands(invocation),
                        new PolicyCommands(invocation),
                        new ContractCommands(invocation),
                        new FaucetCommand(invocation),
                        new ClockCommands(invocation),
                        new RelayCommand(invocation),
                        new AllowListCommands(invocation),
                        new RoleCommands(invocation),
                        new ServeCommand(invocation),
                        new SettingsCommand(invocation))
                .forEach(root::addSubcommand);
        Map<String, CommandLine> groups = root.getSubcommands();
        requireNonNull(groups.get("tx")).addSubcommand(new ComplianceCommands(invocation));
        requireNonNull(groups.get("query")).addSubcommand(new ComplianceQueries(invocation));
        Spelling.teach(root);
        return root;
    }

    private static Uint64 number(String text) {
        try {
            return Uint64.parse(text);
        } catch (BadValueException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private int explain(Problem problem) {
        terminal.err().println("Error: " + problem.message());
        if (!problem.original().isEmpty()) {
            terminal.err().println("Details: " + problem.original());
        }
        return REFUSED;
    }

    private int explain(ParameterException wrongUsage) {
        CommandLine command = wrongUsage.getCommandLine();
        if (wrongUsage instanceof CommandLine.UnmatchedArgumentException unmatched) {
            // Stray words are not repeated: they may be a phrase or a password that was given as an argument by
            // mistake.
            String first = unmatched.getUnmatched().isEmpty()
                    ? ""
                    : unmatched.getUnmatched().get(0);
            String stray = command.getSubcommands().isEmpty() ? "Too many arguments." : "Unknown command.";
            Matcher option = OPTION.matcher(first);
            terminal.err().println(option.lookingAt() ? "Unknown option " + option.group() + "." : stray);
            unmatched.printSuggestions(terminal.err());
        } else {
            terminal.err().println(SafeText.block(String.valueOf(wrongUsage.getMessage())));
        }
        terminal.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return USAGE;
    }
}
