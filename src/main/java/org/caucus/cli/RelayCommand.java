package org.caucus.cli;

import java.util.List;
import org.caucus.chain.Relayer;
import org.caucus.wallet.words.SafeText;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code relay}. */
@Command(
        name = "relay",
        description = "Deliver all that waits between the two sandbox chains (sandbox).",
        sortOptions = false)
final class RelayCommand implements Runnable {

    private record Report(boolean paused, List<String> done, List<String> waiting) {}

    static final class Instead {

        @Option(names = "--pause", description = "Stop the automatic relayer, so that packets wait.")
        boolean pause;

        @Option(names = "--resume", description = "Deliver all that waits, and let the relayer run by itself again.")
        boolean resume;

        @Option(names = "--step", description = "Take only the next step.")
        boolean step;

        @Option(names = "--list", description = "Only show what waits.")
        boolean list;
    }

    private final Invocation invocation;

    @ArgGroup
    Instead instead = new Instead();

    RelayCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Relayer relayer = invocation.session().sandbox().relayer();
        List<String> done = steps(relayer);
        if (instead.pause || instead.resume) {
            relayer.setPaused(instead.pause);
        }
        Report report = new Report(relayer.isPaused(), done, relayer.waiting());
        Printer print = invocation.print();
        print.result(report, () -> {
            report.done().forEach(step -> print.say("Done: " + SafeText.line(step)));
            report.waiting().forEach(step -> print.say("Waiting: " + SafeText.line(step)));
            print.say((report.waiting().isEmpty() ? "Nothing waits. " : "")
                    + (report.paused() ? "The relayer is paused." : "The relayer runs by itself."));
        });
    }

    private List<String> steps(Relayer relayer) {
        if (instead.pause || instead.list) {
            return List.of();
        }
        return instead.step ? relayer.step().stream().toList() : relayer.deliverAll();
    }
}
