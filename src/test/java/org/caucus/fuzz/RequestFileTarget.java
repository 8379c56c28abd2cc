package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.testing.RecordedProofs;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.proposal.Draft;

/** A signing request or a signed transaction on the offline machine: as it is, and as a forger would seal it again. */
final class RequestFileTarget implements Target {

    private final TestHome home;
    private final List<ByteString> seeds;
    private final List<SigningRequest> requests;
    private final List<ByteString> transactions;

    RequestFileTarget(Path folder) {
        home = new TestHome(folder);
        seeds = Stream.of(Fixtures.all("wallet/offline", "sign.*").stream(), ofARealChain(), ofTheSandbox())
                .flatMap(documents -> documents)
                .toList();
        List<CaucusFile> files = seeds.stream()
                .map(seed -> CaucusFile.parse("the seed", seed.toByteArray()))
                .toList();
        requests = files.stream().flatMap(file -> requestIn(file).stream()).toList();
        transactions = files.stream()
                .flatMap(
                        file -> file instanceof SignedTransaction signed ? Stream.of(signed.txBytes()) : Stream.empty())
                .toList();
    }

    @Override
    public List<ByteString> seeds() {
        return seeds;
    }

    /** Without their proofs, which {@link ProofTarget} changes. */
    private static Stream<ByteString> ofARealChain() {
        return Stream.of(RecordedProofs.OTHER_VOTE, RecordedProofs.DAO_VOTE)
                .map(RecordedProofs::request)
                .map(request -> written(RecordedProofs.resealed(request, request.proposals())));
    }

    /** A proposal of other members and settings, and a ballot on it: their reviews reckon with most of the context. */
    private Stream<ByteString> ofTheSandbox() {
        Identity chair = home.fundedKey("chair");
        Identity treasurer = home.fundedKey("treasurer");
        Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, treasurer);
        Session session = home.session();
        Settings quorum =
                Settings.plain(new Threshold.ThresholdQuorum(Decimal.HALF, Decimal.HALF), Span.of(Duration.ofHours(1)));
        Constitution amended = new Constitution(List.of(new Member(chair.address(), Uint64.of(3))), quorum);
        Draft draft = new Draft(
                "Amend", "", Amendment.between(account, session.accounts().constitution(account), amended));
        Uint64 id = home.submit(session.voting().propose(account, draft, chair)).id();

        List<ByteString> exported = new ArrayList<>();
        Stream.of(
                        session.voting().propose(account, draft, chair),
                        session.voting().vote(account, id, Choice.YES, treasurer))
                .forEach(prepared -> session.requests().export(prepared, request -> exported.add(written(request))));
        return exported.stream();
    }

    private static ByteString written(SigningRequest request) {
        return ByteString.copyFromUtf8(request.json("the seed"));
    }

    @Override
    public boolean check(ByteString document) {
        Optional<CaucusFile> file = ProposalFileTarget.parse(document);
        Optional<SigningRequest> request = file.flatMap(RequestFileTarget::requestIn);
        if (request.isEmpty()) {
            return false;
        }
        if (Expected.EXPLAINED.passes(request.get()::verify)) {
            assertThat(requests.stream().map(SigningRequest::checksum))
                    .as("the checksums of the requests that were exported")
                    .contains(request.get().checksummed().checksum());
        }
        Optional<SigningRequest> forged = Expected.EXPLAINED.attempt(() -> sealedAgain(request.get()));
        if (file.get() instanceof SignedTransaction signed) {
            SignedTransaction changed =
                    new SignedTransaction(signed.txBytes(), request.get().checksummed());
            if (review(changed).isPresent() && changed.request().proxy().isEmpty()) {
                assertThat(transactions).as("what the key has signed").contains(signed.txBytes());
            }
        }
        return forged.flatMap(this::review).isPresent();
    }

    private Optional<RequestReview> review(CaucusFile file) {
        return Expected.EXPLAINED.attempt(() -> home.caucus().offlineSigner().review(file, Optional.empty()));
    }

    private static SigningRequest sealedAgain(SigningRequest request) {
        List<CitedProposal> proposals = request.proposals().stream()
                .map(cited -> CitedProposal.of(
                        request.chainId(),
                        cited.vote(),
                        cited.id(),
                        Optional.ofNullable(cited.startedAt()),
                        cited.stored()))
                .toList();
        return RecordedProofs.resealed(request, proposals);
    }

    private static Optional<SigningRequest> requestIn(CaucusFile file) {
        if (file instanceof SignedTransaction signed) {
            return Optional.of(signed.request());
        }
        return file instanceof SigningRequest request ? Optional.of(request) : Optional.empty();
    }

    @Override
    public void close() {
        home.close();
    }
}
