package org.caucus.ui.files;

import java.util.List;
import java.util.Optional;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.BadValueException;
import org.caucus.keys.disk.DiskException;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.TrustFile;
import org.caucus.wallet.offline.ProposalFiles;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.offline.Verdict;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;

/**
 * Finds out what files are, and how they stand. It reads the disk and asks the chain.
 *
 * @param account the one that drafts are read for
 * @param kept all of the user's accounts
 */
record Opener(Workspace workspace, Optional<Account> account, List<Account> kept) {

    /** Each signed transaction is checked beside the others, since it may wait for one of them. */
    List<OpenedFile> open(List<Source> sources) {
        List<SignedTransaction> signed =
                sources.stream().flatMap(source -> signedIn(source).stream()).toList();
        return sources.stream().map(source -> open(source, signed)).toList();
    }

    private static Optional<SignedTransaction> signedIn(Source source) {
        try {
            return source.content().get() instanceof SignedTransaction signed ? Optional.of(signed) : Optional.empty();
        } catch (Refusal | DiskException saidOnItsCard) {
            return Optional.empty();
        }
    }

    /** A file that cannot be read says so in its place, and keeps no other from being read. */
    private OpenedFile open(Source source, List<SignedTransaction> beside) {
        String name = source.name();
        try {
            CaucusFile content = source.content().get();
            if (content instanceof ProposalFile proposal) {
                ProposalFiles.Opened opened =
                        workspace.session().proposalFiles().open(proposal, account);
                return new OpenedFile.OfProposal(
                        name, opened, opened.account().filter(kept::contains).isPresent());
            }
            if (content instanceof SignedTransaction signed) {
                return ofSigned(name, workspace.session().inbox().check(signed, beside));
            }
            if (content instanceof TrustFile trust) {
                return new OpenedFile.OfTrust(
                        name,
                        trust,
                        workspace.caucus().pins().offer(trust).pin().origin());
            }
            return new OpenedFile.OfRequest(name, review(content));
        } catch (Refusal | DiskException | BadValueException | ChainException unreadable) {
            return new OpenedFile.Unreadable(name, Problem.of(unreadable));
        }
    }

    private OpenedFile ofSigned(String name, Verdict verdict) {
        boolean trusted = verdict.state().canBeSent() || verdict.state() == Verdict.State.UNEXPECTED;
        // A machine that only signs lacks the chain, and takes a partly signed file as it would the request.
        boolean passedOn =
                verdict.state() == Verdict.State.OTHER_CHAIN && verdict.signed().isCollected();
        Optional<RequestReview> review = trusted || passedOn ? Optional.of(review(verdict.signed())) : Optional.empty();
        Optional<RequestReview> cosigning = review.filter(
                shown -> verdict.signed().isCollected() && shown.key().isPresent());
        if (passedOn && cosigning.isPresent()) {
            return new OpenedFile.OfRequest(name, cosigning.get());
        }
        return new OpenedFile.OfSigned(
                name, verdict, review.map(shown -> shown.assessment().actions()).orElse(List.of()), cosigning);
    }

    private RequestReview review(CaucusFile content) {
        return workspace.caucus().offlineSigner().review(content, Optional.empty());
    }
}
