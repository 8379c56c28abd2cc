package org.caucus.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.Session;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.Requests;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Fingerprint;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Fate;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Receipt;
import org.caucus.wallet.signing.SentTx;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that signs, and what such a command does with its transaction. */
final class Signing {

    private record Exported(
            String file,
            String chainId,
            Address signer,
            long sequence,
            @OmittedIfNull @Nullable Fingerprint fingerprint,
            List<Risk> risks) {}

    @Option(
            names = "--from",
            required = true,
            paramLabel = "KEY",
            description = "The key that signs and pays the fee; with --export, any address.")
    String from = "";

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Sign nothing, and write a signing request for an offline machine.")
    @Nullable
    Path export;

    @Mixin
    final Pricing pricing = new Pricing();

    @Mixin
    final Consent consent = new Consent();

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    Identity signer(Session session) {
        return export == null ? session.identity(from) : session.identityOrAddress(from);
    }

    /** Shows the review, and gives the transaction at the gas that the options ask for. */
    <T> PreparedTx<T> show(Invocation invocation, PreparedTx<T> estimated) {
        PreparedTx<T> prepared = pricing.of(estimated);
        invocation.print().review().of(prepared.review());
        consent.showExact(invocation, prepared.review().assessment().json());
        return prepared;
    }

    /** Shows the review. Then it either exports the request, or asks, signs, sends, and reports what came of it. */
    <T> void carryOut(Invocation invocation, PreparedTx<T> estimated, Consumer<Receipt<T>> report) {
        if (export != null) {
            OutputFile.requireApart("--export", export, filesRead());
        }
        PreparedTx<T> prepared = show(invocation, estimated);
        if (prepared.review().needsGasLimit()) {
            throw new Refusal(
                    "This node does not simulate transactions, so the fee cannot be estimated. Give a gas limit with --gas.");
        }
        if (export == null) {
            report.accept(send(invocation, prepared));
        } else {
            export(invocation, prepared, export);
        }
    }

    static void export(Invocation invocation, PreparedTx<?> prepared, Path file) {
        invocation.confirmReplacing(file);
        Requests.Exported exported = invocation.session().requests().export(prepared, file);
        SigningRequest request = exported.request();
        Fingerprint fingerprint = request.proposals().stream()
                .map(CitedProposal::fingerprint)
                .findFirst()
                .orElse(null);
        invocation
                .print()
                .result(
                        new Exported(
                                file.toString(),
                                request.chainId(),
                                request.signer(),
                                exported.sequence(),
                                fingerprint,
                                prepared.review().risks()),
                        exported.summary(file));
    }

    private Stream<Path> filesRead() {
        return command.args().stream()
                .filter(argument -> !argument.equals(command.findOption("--export")))
                .flatMap(Signing::filesIn);
    }

    private static Stream<Path> filesIn(ArgSpec argument) {
        Stream<String> values = argument.stringValues().stream();
        if (argument.paramLabel().equals(AssetArgument.LABEL)) {
            return values.flatMap(typed -> new AssetArgument(typed).file().stream());
        }
        return List.of(argument.auxiliaryTypes()).contains(Path.class) ? values.map(Path::of) : Stream.empty();
    }

    private <T> Receipt<T> send(Invocation invocation, PreparedTx<T> shown) {
        Identity signer = shown.review().signer();
        if (!signer.canSign()) {
            throw new Refusal(signer.whyItCannotSign() + " Add --export FILE to have it signed elsewhere.");
        }
        PreparedTx<T> prepared =
                shown.accepting(consent.obtain(invocation, shown.review().assessment(), "Sign and send?"));
        if (signer.needsPassword()) {
            invocation.unlock();
        }
        Session session = invocation.session();
        SentTx sent = session.transactions().send(prepared);
        if (sent.fate() instanceof Fate.Submitted && !session.network().isSandbox()) {
            invocation
                    .print()
                    .say("Submitted as " + sent.hash()
                            + ". Waiting for a block; 'caucus tx list' finds it if you stop here.");
        }
        Receipt<T> receipt = session.transactions().await(prepared, sent);
        invocation.print().say("Confirmed in block " + receipt.height() + " as transaction " + receipt.hash() + ".");
        return receipt;
    }
}
