package org.caucus.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.Signatories;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.offline.Inbox;
import org.caucus.wallet.offline.Verdict;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code broadcast}. */
@Command(
        name = "broadcast",
        description = "Check signed transactions against the chain, and send them in the order of their sequences.")
final class BroadcastCommand implements Runnable {

    /** The first file's fields stand at the top too, so that a script with one file need not look into the list. */
    private record VerdictJson(
            @Nullable TxHash txHash,
            Verdict.State state,
            String heading,
            String explanation,
            @Nullable Long height,
            @Nullable Uint64 proposalId,
            @OmittedIfNull @Nullable Signatories signatures,
            @OmittedIfNull @Nullable List<VerdictJson> transactions) {

        static VerdictJson of(Verdict verdict, @Nullable List<VerdictJson> all) {
            return new VerdictJson(
                    verdict.state() == Verdict.State.PARTIAL
                            ? null
                            : verdict.signed().hash(),
                    verdict.state(),
                    verdict.heading(),
                    verdict.explanation(),
                    verdict.height().isPresent() ? verdict.height().getAsLong() : null,
                    verdict.proposalId().orElse(null),
                    verdict.state().canBeSent() ? verdict.signed().signatories().orElse(null) : null,
                    all);
        }
    }

    private final Invocation invocation;

    @Parameters(paramLabel = "FILE", arity = "1..*")
    List<Path> files = new ArrayList<>();

    @Option(names = "--dry-run", description = "Check them and send nothing.")
    boolean dryRun;

    BroadcastCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Map<SignedTransaction, Path> given = new LinkedHashMap<>();
        files.forEach(file -> given.putIfAbsent(CaucusFile.read(file, SignedTransaction.class), file));
        List<SignedTransaction> signed = List.copyOf(given.keySet());
        Inbox inbox = invocation.session().inbox();
        List<Verdict> verdicts = dryRun
                ? signed.stream()
                        .map(each -> inbox.check(each, signed))
                        .distinct()
                        .toList()
                : inbox.send(signed);
        Map<Boolean, List<Verdict>> byOutcome = verdicts.stream()
                .collect(Collectors.partitioningBy(verdict -> verdict.state() == Verdict.State.CONFIRMED
                        || verdict.state() == Verdict.State.PARTIAL
                        || (dryRun && verdict.state().canBeSent())));
        List<Verdict> good = byOutcome.getOrDefault(true, List.of());
        List<Verdict> bad = byOutcome.getOrDefault(false, List.of());
        Verdict first = verdicts.stream()
                .filter(verdict -> verdict.isAbout(signed.get(0)))
                .min(Comparator.comparing(verdict -> !verdict.signed().equals(signed.get(0))))
                .orElseThrow();
        Printer print = invocation.print();
        print.result(
                VerdictJson.of(
                        first,
                        verdicts.stream()
                                .map(verdict -> VerdictJson.of(verdict, null))
                                .toList()),
                () -> good.forEach(verdict -> print.say(line(verdict, given)
                        + (verdict.state() == Verdict.State.PARTIAL
                                ? ""
                                : " It is transaction " + verdict.signed().hash() + "."))));
        if (!bad.isEmpty()) {
            throw new Refusal(
                    bad.stream()
                            .map(verdict -> line(verdict, given) + remedy(verdict, given))
                            .collect(joining("\n")),
                    bad.stream()
                            .map(Verdict::original)
                            .filter(words -> !words.isEmpty())
                            .collect(joining("\n")));
        }
    }

    private static String line(Verdict verdict, Map<SignedTransaction, Path> given) {
        List<String> sources = sourcesOf(verdict, given);
        return (sources.isEmpty() ? "Kept earlier" : Phrases.list(sources)) + " (" + verdict.heading() + "): "
                + verdict.explanation();
    }

    private static String remedy(Verdict verdict, Map<SignedTransaction, Path> given) {
        if (verdict.state() == Verdict.State.UNEXPECTED) {
            return " See 'caucus request list' and 'caucus request discard'.";
        }
        return sourcesOf(verdict, given).stream()
                .findFirst()
                .filter(source -> verdict.state().canBeRenewed())
                .map(source -> " To get one: caucus request renew " + source + " --export FILE")
                .orElse("");
    }

    private static List<String> sourcesOf(Verdict verdict, Map<SignedTransaction, Path> given) {
        return given.entrySet().stream()
                .filter(file -> verdict.isAbout(file.getKey()))
                .map(file -> file.getValue().toString())
                .toList();
    }
}
