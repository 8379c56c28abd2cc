package org.caucus.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.history.Deed;
import org.caucus.wallet.history.Entry;
import org.caucus.wallet.history.Histories;
import org.caucus.wallet.history.History;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code history}. */
@Command(name = "history", description = "List an account's transfers and what was done about its proposals.")
final class HistoryCommand implements Runnable {

    private record HistoryJson(List<EntryJson> entries, boolean complete, List<String> gaps) {}

    private record EntryJson(
            @Nullable String time,
            long height,
            TxHash txHash,
            Deed.Kind kind,
            @Nullable BigInteger amount,
            @Nullable String denom,
            @Nullable Address counterparty,
            @Nullable String label,
            @Nullable Uint64 proposalId,
            @Nullable String title,
            @Nullable Choice vote,
            @OmittedIfNull @Nullable Delivery delivery) {

        static EntryJson of(Entry entry) {
            Deed deed = entry.deed();
            return new EntryJson(
                    entry.time().map(Instant::toString).orElse(null),
                    entry.height(),
                    entry.hash(),
                    deed.kind(),
                    deed.coin().map(Coin::amount).orElse(null),
                    deed.coin().map(Coin::denom).orElse(null),
                    deed.party().orElse(null),
                    entry.label().isEmpty() ? null : entry.label(),
                    deed.proposal().orElse(null),
                    deed.proposal().isEmpty() ? null : SafeText.line(entry.title()),
                    entry.vote().orElse(null),
                    entry.delivery().orElse(null));
        }
    }

    private final Invocation invocation;

    @Parameters(paramLabel = "ACCOUNT")
    String account = "";

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the entries to this file instead.")
    @Nullable
    Path csv;

    @Option(names = "--recent", description = "Of a long history, read only the newest entries.")
    boolean recent;

    HistoryCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Account found = invocation.account(account);
        if (csv != null && csv.toFile().length() > 0) {
            invocation.confirm("Replace " + csv + "?");
        }
        Histories histories = invocation.session().histories();
        History history = recent ? histories.recent(found, progress -> {}) : histories.read(found, progress -> {});
        Printer print = invocation.print();
        if (csv != null) {
            history.exportTo(csv);
            print.say("Wrote " + csv + ".");
        }
        print.result(
                new HistoryJson(
                        history.entries().stream().map(EntryJson::of).toList(), history.complete(), history.gaps()),
                () -> print.table(
                        "",
                        csv == null
                                ? history.entries().stream()
                                        .map(HistoryCommand::row)
                                        .toList()
                                : List.of()));
        print.say(history.summary());
        print.notes("", history.notes());
    }

    private static List<String> row(Entry entry) {
        return List.of(entry.when(), entry.action(), entry.amount(), entry.party(), entry.subject());
    }
}
