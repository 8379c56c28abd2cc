package org.caucus.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.files.Signatories;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.files.TrustFile;
import org.caucus.wallet.offline.OfflineSigner;
import org.caucus.wallet.offline.ProposalFiles;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proof.Proof;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Fingerprint;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code inspect}. */
@Command(
        name = "inspect",
        description = "Review a proposal file, a signing request or a signed transaction. Nothing is signed or sent.")
final class InspectCommand implements Runnable {

    private record OfProposal(
            String kind,
            String title,
            String description,
            @Nullable Address account,
            @Nullable Uint64 id,
            @Nullable Fingerprint fingerprint,
            Note standing,
            List<Action> actions,
            Effects effects,
            List<Risk> risks,
            List<Mark> marks,
            List<JsonNode> msgs) {}

    private record OfRequest(
            String kind,
            String heading,
            String chainId,
            Address signer,
            Uint64 accountNumber,
            Uint64 sequence,
            Coin fee,
            @Nullable Fingerprint fingerprint,
            @Nullable String title,
            @Nullable String description,
            @OmittedIfNull @Nullable TxHash txHash,
            @OmittedIfNull @Nullable Signatories signatures,
            String proof,
            String proofFinding,
            List<Action> actions,
            Effects effects,
            List<Risk> risks,
            List<Mark> marks,
            List<Note> notes,
            List<String> verified,
            List<String> unverified) {}

    /** All that can be said of a request that is at odds with itself and with its proof. */
    private record Disproved(String kind, String proof, String proofFinding) {}

    private final Invocation invocation;

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(
            names = "--account",
            paramLabel = "ACCOUNT",
            description = "The account to read a draft for (default: the only one).")
    @Nullable
    String account;

    @Option(names = "--exact", description = "Also show the messages' exact JSON.")
    boolean exact;

    InspectCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        CaucusFile content = CaucusFile.read(file);
        if (content instanceof ProposalFile proposal) {
            proposal(proposal);
        } else if (content instanceof TrustFile trust) {
            new Pinning(invocation).describe(file, trust, "It is a trust file, for 'caucus network pin'.");
        } else if (content instanceof SignedTransaction signed) {
            request(signed, Optional.of(signed));
        } else {
            request(content, Optional.empty());
        }
    }

    private void proposal(ProposalFile content) {
        List<Account> kept =
                account == null ? invocation.session().accounts().book().all() : List.of(invocation.account(account));
        Optional<Account> sender =
                kept.stream().filter(only -> kept.size() == 1).findFirst();
        ProposalFiles.Opened opened = Refusal.about(
                file.toString(), () -> invocation.session().proposalFiles().open(content, sender));
        Printer print = invocation.print();
        print.result(
                new OfProposal(
                        "proposal",
                        content.title(),
                        content.text(),
                        content.account(),
                        content.id(),
                        content.fingerprint(),
                        opened.standing(),
                        opened.actions(),
                        opened.effects(),
                        opened.risks(),
                        opened.marks(),
                        content.messages()),
                () -> {
                    print.say(content.place().map(at -> "Proposal " + at.id()).orElse("Draft") + ": " + opened.title());
                    content.place()
                            .ifPresent(at -> print.facts(
                                    "  ",
                                    List.of(
                                            new Fact("Account", at.account().toString()),
                                            new Fact(
                                                    "Fingerprint",
                                                    at.fingerprint().toString()))));
                    print.notes("  ", List.of(opened.standing()));
                    print.review()
                            .proposal(
                                    opened.actions(),
                                    opened.description(),
                                    opened.effects(),
                                    opened.marks(),
                                    opened.risks());
                    showExact(opened.json());
                });
    }

    private void request(CaucusFile content, Optional<SignedTransaction> signed) {
        String kind = signed.isEmpty() ? "signing_request" : "signed_transaction";
        RequestReview review = review(kind, content);
        SigningRequest request = review.request();
        Assessment assessment = review.assessment();
        Optional<CitedProposal> cited = review.proposal();
        Printer print = invocation.print();
        print.result(
                new OfRequest(
                        kind,
                        review.heading(),
                        request.chainId(),
                        request.signer(),
                        request.accountNumber(),
                        request.sequence(),
                        request.fee(),
                        cited.map(CitedProposal::fingerprint).orElse(null),
                        cited.map(proposal -> proposal.stored().title()).orElse(null),
                        cited.map(proposal -> proposal.stored().description()).orElse(null),
                        signed.filter(SignedTransaction::isComplete)
                                .map(SignedTransaction::hash)
                                .orElse(null),
                        signed.flatMap(SignedTransaction::signatories).orElse(null),
                        review.proof().state(),
                        review.proof().finding(),
                        assessment.actions(),
                        assessment.effects(),
                        assessment.risks(),
                        assessment.marks(),
                        review.notes(),
                        review.verified(),
                        review.hearsay()),
                () -> {
                    print.review().of(review);
                    showExact(assessment.json());
                    print.say(signed.map(InspectCommand::standing).orElse("It is not signed yet."));
                });
        if (review.proof() instanceof Proof.Invalid) {
            throw new Refusal(review.proof().finding());
        }
    }

    private RequestReview review(String kind, CaucusFile content) {
        OfflineSigner signer = invocation.caucus().offlineSigner();
        try {
            return signer.review(content, Optional.empty());
        } catch (Refusal changed) {
            Proof proof = signer.proofOf(
                    content instanceof SignedTransaction signed ? signed.request() : (SigningRequest) content);
            if (proof instanceof Proof.Invalid) {
                invocation.print().result(new Disproved(kind, proof.state(), proof.finding()), proof.finding());
            }
            throw changed;
        }
    }

    private static String standing(SignedTransaction signed) {
        if (!signed.isComplete()) {
            return "What it has of signatures is valid. " + signed.nextStep();
        }
        boolean unjudged =
                signed.request().proxy().isPresent() && signed.signatories().isEmpty();
        return (unjudged ? "Only the account's contract can judge its credential." : "Its signature is valid.")
                + " It is transaction " + signed.hash() + ".";
    }

    private void showExact(String json) {
        if (exact) {
            invocation.print().say("\n" + json);
        }
    }
}
