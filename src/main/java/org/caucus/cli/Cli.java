package org.caucus.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.words.SafeText;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs one command line. The exit status is 0 when done, 1 when refused or failed, and 2 for wrong usage. */
public final class Cli {

    private static final int DONE = 0;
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
            return OpenCommand.plainlyMeantBy(List.of(arguments), invocation)
                    .map(this::runUnparsed)
                    .orElseGet(() -> parseAndRun(arguments, invocation));
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private int runUnparsed(Runnable command) {
        try {
            command.run();
            return DONE;
        } catch (RuntimeException failure) {
            return explain(Problem.of(failure));
        }
    }

    private int parseAndRun(String[] arguments, Invocation invocation) {
        return Verbs.neededFor(arguments, invocation)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Uint64.class, Cli::number)
                .setParameterExceptionHandler((wrongUsage, given) -> explain(wrongUsage))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(Problem.of(failure)))
                .execute(arguments);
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
