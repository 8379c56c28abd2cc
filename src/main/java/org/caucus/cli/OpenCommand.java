package org.caucus.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.caucus.wallet.files.FileKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code open}, which the system's menu and its file associations run. */
@Command(name = OpenCommand.NAME, description = "Open the window on proposal files, signing requests or signed files.")
final class OpenCommand implements Runnable {

    static final String NAME = "open";

    private final Invocation invocation;

    @Parameters(paramLabel = "FILE")
    List<Path> files = List.of();

    OpenCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    /**
     * Where the arguments ask only for the window, so that its start need not wait for the parser. Windows hands over a
     * file that was double-clicked with no command before it.
     */
    static Optional<Runnable> plainlyMeantBy(List<String> arguments, Invocation invocation) {
        boolean named = arguments.indexOf(NAME) == 0;
        List<String> rest = arguments.subList(named ? 1 : 0, arguments.size());
        if (!rest.stream().allMatch(word -> !word.startsWith("-") && (named || FileKind.isNamedAsOne(word)))) {
            return Optional.empty();
        }
        return Optional.of(() -> invocation
                .host()
                .showWindow(invocation.caucus(), rest.stream().map(Path::of).toList()));
    }

    @Override
    public void run() {
        invocation.host().showWindow(invocation.caucus(), files);
    }
}
