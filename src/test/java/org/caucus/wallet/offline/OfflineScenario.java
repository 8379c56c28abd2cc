package org.caucus.wallet.offline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.io.TempDir;

/** A sandbox, and the steps by which a request travels. */
abstract class OfflineScenario extends DaoScenario {

    @TempDir
    Path stick;

    SigningRequest export(PreparedTx<?> prepared) {
        Path file = stick.resolve("request.json");
        session.requests().export(prepared, file);
        return CaucusFile.read(file, SigningRequest.class);
    }

    String written(CaucusFile content) throws IOException {
        Path file = stick.resolve("written.json");
        content.write(file);
        return Files.readString(file);
    }

    SigningRequest exportPayment(long ucau) {
        return export(session.funds().send(treasurer, RECIPIENT, ucau(ucau)));
    }

    SigningRequest exportYes(Account account, Uint64 id) {
        return export(session.voting().vote(account, id, Choice.YES, treasurer));
    }

    RequestReview review(SigningRequest request) {
        return home.caucus().offlineSigner().review(request);
    }

    /** As someone who signs whatever is shown. */
    SignedTransaction sign(SigningRequest request) {
        return home.caucus().offlineSigner().sign(review(request), EnumSet.allOf(Risk.Code.class));
    }

    Verdict send(SignedTransaction signed) {
        return session.inbox().send(List.of(signed)).get(0);
    }

    Verdict check(SignedTransaction signed) {
        return session.inbox().check(signed, List.of());
    }

    /** The treasurer's key uses a sequence for something else. */
    void overtake() {
        home.submit(session.funds().send(treasurer, chair.address(), ucau(1)));
    }

    /** From here on this home is like one that did not export them. */
    void forgetRequests() {
        session.requests().book().discardIf(request -> true);
    }

    SigningRequest renew(SigningRequest request) {
        return export(session.requests().renew(request, treasurer));
    }

    /** The request as a forger would leave it, with its fingerprints, seal and checksum made to fit. */
    static SigningRequest forged(SigningRequest request, UnsignedTx content) {
        List<CitedProposal> proposals = request.proposals().stream()
                .map(cited -> CitedProposal.of(
                        content.chainId(),
                        cited.vote(),
                        cited.id(),
                        Optional.ofNullable(cited.startedAt()),
                        cited.stored()))
                .toList();
        return SigningRequest.of(content, request.signer(), Optional.empty(), proposals, request.context());
    }

    static SigningRequest forged(SigningRequest request, Consumer<ObjectNode> change) {
        ObjectNode json = (ObjectNode) Json.tree(request);
        change.accept(json);
        return forged(Json.LENIENT.read(json, SigningRequest.class), request.content());
    }
}
