package org.caucus.cli;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.wallet.Session;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.signing.Fate;
import org.caucus.wallet.signing.Outbox;
import org.caucus.wallet.signing.SentTx;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Durations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code tx …}. */
@Command(
        name = "tx",
        description = "Follow the transactions that were signed in this home, or send a module's message.")
record TxCommands(Invocation invocation) {

    private record TxJson(
            TxHash txHash,
            String state,
            String heading,
            Address signer,
            long sequence,
            Instant sentAt,
            Coin fee,
            @Nullable Boolean feeSpent,
            @Nullable Long height,
            String explanation,
            @Nullable String original) {

        static TxJson of(SentTx sent, Amounts amounts) {
            Optional<Fate.Failed> failed = Optional.of(sent.fate())
                    .filter(Fate.Failed.class::isInstance)
                    .map(Fate.Failed.class::cast);
            Optional<Long> height = Optional.of(sent.fate())
                    .filter(Fate.Confirmed.class::isInstance)
                    .map(fate -> ((Fate.Confirmed) fate).height());
            return new TxJson(
                    sent.hash(),
                    sent.state(),
                    sent.heading(),
                    sent.signer(),
                    sent.sequence(),
                    sent.sentAt(),
                    sent.fee(),
                    failed.map(Fate.Failed::feeSpent)
                            .or(() -> height.map(block -> true))
                            .orElse(null),
                    height.orElse(null),
                    sent.explanation(amounts),
                    failed.map(Fate.Failed::original).orElse(null));
        }
    }

    @Command(description = "Look up those that are under way, and list the latest, newest first.")
    void list() {
        Session session = invocation.session();
        Outbox outbox = session.transactions().outbox();
        invocation.settle();
        Amounts amounts = session.network().amounts();
        Labels labels = session.labels();
        List<SentTx> all = outbox.recorded();
        Printer print = invocation.print();
        print.result(all.stream().map(sent -> TxJson.of(sent, amounts)).toList(), () -> {
            if (all.isEmpty()) {
                print.say("No transactions.");
            }
            for (SentTx sent : all) {
                print.say("%-9s  %s, by %s, %s"
                        .formatted(
                                sent.state(),
                                sent.heading(),
                                labels.brief(sent.signer()),
                                Durations.moment(sent.sentAt())));
                print.say("           " + sent.explanation(amounts) + "\n           " + sent.hash());
            }
        });
    }
}
