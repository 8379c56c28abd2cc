package org.caucus.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.wallet.Session;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.Outstanding;
import org.caucus.wallet.offline.RequestBook;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.signing.PreparedTx;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code request …}. */
@Command(name = "request", description = "List, discard and renew signing requests.")
record RequestCommands(Invocation invocation) {

    private record RequestJson(String heading, Address signer, long sequence, Instant since, boolean signed) {

        static RequestJson of(Outstanding request) {
            return new RequestJson(
                    request.heading(), request.signer(), request.sequence(), request.since(), request.answer() != null);
        }
    }

    @Command(description = "List the exported requests whose transactions have not been sent.")
    void list() {
        List<Outstanding> all = invocation.session().requests().outstanding();
        Labels labels = invocation.session().labels();
        Printer print = invocation.print();
        print.result(all.stream().map(RequestJson::of).toList(), () -> {
            if (all.isEmpty()) {
                print.say("No request is under way.");
            }
            print.table(
                    "",
                    all.stream()
                            .map(request -> List.of(
                                    labels.brief(request.signer()),
                                    "sequence " + request.sequence(),
                                    request.heading(),
                                    request.state()))
                            .toList());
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
        invocation.print().result(RequestJson.of(request), "Discarded.");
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
