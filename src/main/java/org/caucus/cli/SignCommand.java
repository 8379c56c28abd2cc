package org.caucus.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.TxHash;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.Signatories;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.OfflineSigner;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Fingerprint;
import org.caucus.wallet.review.Risk;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sign}. */
@Command(name = "sign", description = "Review and sign a signing request. It needs the keystore, and no network.")
final class SignCommand implements Runnable {

    private record Signed(
            String file,
            @Nullable TxHash txHash,
            Address signer,
            @OmittedIfNull @Nullable Fingerprint fingerprint,
            @OmittedIfNull @Nullable Signatories signatures) {}

    private final Invocation invocation;

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Where to write the signed transaction.")
    Path out = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "KEY",
            description =
                    "Refuse unless the request is for this key. Of an abstract account's keys, use only this one.")
    @Nullable
    String from;

    @Mixin
    final Consent consent = new Consent();

    SignCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        OutputFile.requireApart("--out", out, Stream.of(file));
        CaucusFile content = CaucusFile.read(file) instanceof SignedTransaction part && part.isCollected()
                ? part
                : CaucusFile.read(file, SigningRequest.class);
        OfflineSigner signer = invocation.caucus().offlineSigner();
        RequestReview review = signer.review(content, Optional.ofNullable(from));
        invocation.print().review().of(review);
        consent.showExact(invocation, review.assessment().json());
        Identity key = review.requireKey();
        if (from != null && key.mandate().isEmpty() && !key.isCalled(from)) {
            throw new Refusal("--from: this request is for " + key.name() + " (" + key.address() + ").");
        }
        Set<Risk.Code> accepted = consent.obtain(invocation, review.assessment(), "Sign?");
        invocation.confirmReplacing(out);
        if (key.needsPassword()) {
            invocation.unlock();
        }
        SignedTransaction signed = signer.sign(review, accepted);
        signed.write(out);
        Fingerprint fingerprint =
                review.proposal().map(CitedProposal::fingerprint).orElse(null);
        invocation
                .print()
                .result(
                        new Signed(
                                out.toString(),
                                signed.isComplete() ? signed.hash() : null,
                                key.address(),
                                fingerprint,
                                signed.signatories().orElse(null)),
                        (signed.isComplete() ? "The signed transaction is in " : "The signature is in ") + out + ". "
                                + signed.nextStep());
    }
}
