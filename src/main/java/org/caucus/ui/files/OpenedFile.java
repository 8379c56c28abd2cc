package org.caucus.ui.files;

import java.util.List;
import java.util.Optional;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.TrustFile;
import org.caucus.wallet.offline.ProposalFiles;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.offline.Verdict;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.words.Fact;

/** What a file turned out to be. */
sealed interface OpenedFile {

    /** Safe to show. */
    String name();

    /** What can be passed on to another machine. */
    Optional<CaucusFile> content();

    record Unreadable(String name, Problem problem) implements OpenedFile {

        @Override
        public Optional<CaucusFile> content() {
            return Optional.empty();
        }
    }

    /**
     * A proposal.
     *
     * @param kept whether its account is among the user's
     */
    record OfProposal(String name, ProposalFiles.Opened opened, boolean kept) implements OpenedFile {

        @Override
        public Optional<CaucusFile> content() {
            return Optional.of(opened.file());
        }
    }

    record OfTrust(String name, TrustFile file, List<Fact> facts) implements OpenedFile {

        @Override
        public Optional<CaucusFile> content() {
            return Optional.of(file);
        }
    }

    record OfRequest(String name, RequestReview review) implements OpenedFile {

        @Override
        public Optional<CaucusFile> content() {
            return Optional.of(
                    review.signatures().isEmpty()
                            ? review.request()
                            : SignedTransaction.of(review.request(), review.signatures()));
        }
    }

    /**
     * A signed transaction.
     *
     * @param actions as its signer was shown them; none if the file is not whole
     * @param cosigning present if it lacks a signature that this home can give
     */
    record OfSigned(String name, Verdict verdict, List<Action> actions, Optional<RequestReview> cosigning)
            implements OpenedFile {

        @Override
        public Optional<CaucusFile> content() {
            return Optional.of(verdict.signed());
        }

        OfSigned with(Verdict later) {
            return new OfSigned(
                    name, later, actions, cosigning.filter(still -> later.state() == Verdict.State.PARTIAL));
        }
    }
}
