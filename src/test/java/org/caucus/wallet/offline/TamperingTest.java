package org.caucus.wallet.offline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.offline.Verdict.State;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Draft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Changes each byte and each value of a ballot's files in turn. The signer here signs whatever can be signed. */
class TamperingTest extends OfflineScenario {

    private static final long SEED = 5;

    private final Random random = new Random(SEED);
    private SigningRequest request;
    private JsonNode json;

    @BeforeEach
    void exportBallot() {
        Account account = twoOfThree();
        Draft draft = new Draft(
                "Audit",
                "The first half.",
                List.of(payment(120).get(0), payment(7).get(0)));
        request = exportYes(
                account,
                home.submit(session.voting().propose(account, draft, chair)).id());
        json = Json.tree(request);
        assertThat(check(sign(request)).state()).isEqualTo(State.READY);
    }

    @Test
    void carelessChangeOfARequestIsRefusedByTheSigner() {
        List<Mutation> changes = join(signedParts(), values(json, "/signer", "/proposals", "/context"));

        assertThat(changes).hasSizeGreaterThan(300);
        assertThat(changes)
                .filteredOn(change -> signedIfPossible(() -> read(change)).isPresent())
                .extracting(Mutation::place)
                .isEmpty();
    }

    @Test
    void changeOfASignedFileIsRefusedAtImportOnAnyMachine() {
        JsonNode signed = Json.tree(sign(request));
        forgetRequests();
        List<Mutation> changes = join(
                join(
                        Mutation.ofBytes(signed, "/tx_bytes", random),
                        Mutation.ofBytes(signed, "/request/auth_info_bytes", random)),
                values(
                        signed,
                        "/request/chain_id",
                        "/request/account_number",
                        "/request/signer",
                        "/request/proposals",
                        "/request/context"));

        assertThat(verdicts(
                                changes,
                                change -> ifReadable(() -> Json.LENIENT.read(change.json(), SignedTransaction.class)))
                        .values())
                .hasSizeGreaterThan(400)
                .containsOnly(State.INVALID, State.OTHER_CHAIN);
    }

    @Test
    void carefulChangeOfTheSignedBytesIsCaughtWhereTheyWereExported() {
        Map<String, State> verdicts = verdicts(
                signedParts(), change -> signedIfPossible(() -> read(change).checksummed()));

        assertThat(verdicts)
                .hasSizeGreaterThan(20)
                .allSatisfy((place, state) ->
                        assertThat(state).as(place).isIn(State.UNEXPECTED, State.OTHER_CHAIN, State.PROPOSAL_DIFFERS));
    }

    @Test
    void carefulChangeOfTheProposalIsCaughtOnAnyMachine() {
        forgetRequests();

        List<Mutation> changes = forgeable("/proposals/0");

        Map<String, State> verdicts = verdicts(changes, this::forgedAndSigned);

        assertThat(verdicts)
                .hasSizeGreaterThan(40)
                .allSatisfy((place, state) -> assertThat(state).as(place).isEqualTo(State.PROPOSAL_DIFFERS));
    }

    @Test
    void carefulChangeOfTheContextIsCaughtWhereItWasExported() {
        Map<String, State> verdicts = verdicts(values(json, "/context"), this::forgedAndSigned);

        assertThat(verdicts)
                .hasSizeGreaterThan(40)
                .allSatisfy(
                        (place, state) -> assertThat(state).as(place).isIn(State.UNEXPECTED, State.PROPOSAL_DIFFERS));
    }

    @Test
    void trueRequestCannotBeSwappedBackAfterSigning() {
        forgetRequests();
        List<Mutation> changes = forgeable("/proposals", "/context");

        Map<String, State> whole = verdicts(
                changes,
                change -> forgedAndSigned(change).map(signed -> new SignedTransaction(signed.txBytes(), request)));
        Map<String, State> aroundTheSignedBytes =
                verdicts(changes, change -> forgedAndSigned(change).map(this::withTrueProposal));

        assertThat(whole.values()).hasSizeGreaterThan(80).containsOnly(State.INVALID);
        assertThat(aroundTheSignedBytes.values()).hasSameSizeAs(whole.values()).containsOnly(State.INVALID);
    }

    private SignedTransaction withTrueProposal(SignedTransaction signed) {
        SigningRequest shown = signed.request();
        SigningRequest mixed = new SigningRequest(
                shown.chainId(),
                shown.accountNumber(),
                shown.bodyBytes(),
                shown.authInfoBytes(),
                shown.signer(),
                request.proposals(),
                request.context(),
                "");
        return new SignedTransaction(signed.txBytes(), mixed.checksummed());
    }

    private List<Mutation> signedParts() {
        return join(
                join(Mutation.ofBytes(json, "/body_bytes", random), Mutation.ofBytes(json, "/auth_info_bytes", random)),
                values(json, "/chain_id", "/account_number"));
    }

    /** But for the fingerprint, which a forger works out anew. */
    private List<Mutation> forgeable(String... pointers) {
        return values(json, pointers).stream()
                .filter(change -> !change.place().contains("/fingerprint"))
                .toList();
    }

    private List<Mutation> values(JsonNode root, String... pointers) {
        return Stream.of(pointers)
                .flatMap(pointer -> Mutation.under(root, pointer, random).stream())
                .toList();
    }

    /** Of those that get as far as the import. */
    private Map<String, State> verdicts(
            List<Mutation> changes, Function<Mutation, Optional<SignedTransaction>> journey) {
        Map<String, State> verdicts = new LinkedHashMap<>();
        changes.forEach(change -> journey.apply(change)
                .ifPresent(signed -> verdicts.put(change.place(), check(signed).state())));
        return verdicts;
    }

    private Optional<SignedTransaction> forgedAndSigned(Mutation change) {
        return signedIfPossible(() -> forged(read(change), request.content()));
    }

    private Optional<SignedTransaction> signedIfPossible(Supplier<SigningRequest> reading) {
        try {
            return ifReadable(reading).map(this::sign);
        } catch (Refusal bySigner) {
            return Optional.empty();
        }
    }

    private static <T> Optional<T> ifReadable(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (JsonException unreadable) {
            return Optional.empty();
        }
    }

    private static SigningRequest read(Mutation change) {
        return Json.LENIENT.read(change.json(), SigningRequest.class);
    }

    private static List<Mutation> join(List<Mutation> some, List<Mutation> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
