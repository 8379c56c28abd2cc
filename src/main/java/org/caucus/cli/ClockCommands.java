package org.caucus.cli;

import org.caucus.cosmos.BlockInfo;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Durations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code clock …}. */
@Command(name = "clock", description = "Show the chain's time, or move it forward (sandbox).")
record ClockCommands(Invocation invocation) {

    @Command(description = "Show the latest block's height and time.")
    void show() {
        report(invocation.session().latest());
    }

    @Command(description = "Move the clock forward for good, by 7d, 12h, 30m and so on.")
    void advance(@Parameters(paramLabel = "TIME") String time) {
        report(invocation.session().sandbox().advanceClock(Refusal.about("TIME", () -> Durations.parse(time))));
    }

    private void report(BlockInfo block) {
        invocation
                .print()
                .result(block, "It is " + Durations.moment(block.time()) + ", at block " + block.height() + ".");
    }
}
