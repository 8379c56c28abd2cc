package org.caucus.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.Session;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.Signatories;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.Outstanding;
import org.caucus.wallet.offline.Queued;
import org.caucus.wallet.offline.RequestBook;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.signing.PreparedTx;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code request …}. */
@Command(name = "request", description = "List, discard and renew signing requests.")
record RequestCommands(Invocation invocation) {

    private record RequestJson(
            String heading,
            Address signer,
            long sequence,
            Instant since,
            boolean signed,
            @OmittedIfNull @Nullable Boolean ready,
            @OmittedIfNull @Nullable Signatories signatures) {
        static RequestJson of(Outstanding request, @Nullable Boolean ready) {
            return new RequestJson(
                    request.heading(),
                    request.signer(),
                    request.sequence(),
                    request.since(),
                    request.answer() != null,
                    ready,
                    request.signatories().orElse(null));
        }
    }

    @Command(description = "List the exported requests whose transactions have not been sent.")
    void list() {
        List<Queued> all = invocation.session().requests().outstanding();
        Labels labels = invocation.session().labels();
        Printer print = invocation.print();
        print.result(
                all.stream()
                        .map(queued -> RequestJson.of(queued.request(), queued.ready()))
                        .toList(),
                () -> {
                    print.list(
                            all,
                            queued -> List.of(
                                    labels.brief(queued.request().signer()),
                                    "sequence " + queued.request().sequence(),
                                    queued.request().heading(),
                                    queued.state(labels)),
                            "No request is under way.");
                    if (all.stream().anyMatch(Queued::ready)) {
                        print.say("To send one that is ready, give its signed file to 'caucus broadcast' again.");
                    }
                });
    }

    @Command(description = "Give up a request, so that the key's next one takes its sequence.")
    void discard(@Parameters(paramLabel = "KEY") String key, @Parameters(paramLabel = "SEQUENCE") long sequence) {
        Identity signer = invocation.session().identityOrAddress(key);
        RequestBook book = invocation.session().requests().book();
        Outstanding request = book.at(signer.address(), sequence)
                .orElseThrow(() -> new Refusal(
                        signer.name() + " has no request at sequence " + sequence + ". See 'caucus request list'."));
        invocation.print().say(RequestBook.COST_OF_DISCARDING);
        invocation.confirm("Discard \"" + request.heading() + "\"?");
        book.discard(signer.address(), sequence);
        invocation.print().result(RequestJson.of(request, null), "Discarded.");
    }

    @Command(description = "Export a fresh request for the messages of a stale request or signed transaction.")
    void renew(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(
                            names = "--export",
                            required = true,
                            paramLabel = "FILE",
                            description = "Where to write the fresh request.")
                    Path export,
            @Mixin Pricing pricing) {
        OutputFile.requireApart("--export", export, Stream.of(file));
        SigningRequest request = CaucusFile.read(file) instanceof SignedTransaction signed
                ? signed.request()
                : CaucusFile.read(file, SigningRequest.class);
        Session session = invocation.session();
        PreparedTx<?> prepared = pricing.of(session.requests()
                .renew(request, session.identityOrAddress(request.signer().toString())));
        invocation.print().review().of(prepared.review());
        Signing.export(invocation, prepared, export);
    }
}
