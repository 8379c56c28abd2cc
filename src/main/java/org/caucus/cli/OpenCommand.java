package org.caucus.cli;

import java.nio.file.Path;
import java.util.List;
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

    @Override
    public void run() {
        invocation.host().showWindow(invocation.caucus(), files);
    }
}
