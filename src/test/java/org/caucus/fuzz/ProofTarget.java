package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.light.StoreProof;
import org.caucus.testing.RecordedProofs;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.proof.Pin;
import org.caucus.wallet.proof.Pins;
import org.caucus.wallet.proof.Proof;
import org.caucus.wallet.proof.Verifier;

/** Trust files and the proofs in requests. Nothing may verify but the blocks, records and proposals of a real chain. */
final class ProofTarget implements Target {

    private static final List<Path> REQUESTS =
            List.of(RecordedProofs.VOTE, RecordedProofs.OTHER_VOTE, RecordedProofs.DAO_VOTE);

    private final Pins pins;
    private final List<String> trueBlocks;
    private final List<String> trueRecords;
    private final List<String> trueProposals;

    ProofTarget(Path folder) {
        pins = new Pins(folder.resolve("pins.json"), Clock.fixed(RecordedProofs.soonAfter(), ZoneOffset.UTC));
        pins.accept(pins.offer(CaucusFile.read(RecordedProofs.TRUST)));
        trueBlocks = files().map(
                        file -> essence(pins.offer(CaucusFile.read(file)).pin()))
                .toList();
        List<SigningRequest> requests =
                REQUESTS.stream().map(RecordedProofs::request).toList();
        trueRecords = requests.stream().flatMap(ProofTarget::records).toList();
        trueProposals = requests.stream()
                .flatMap(request -> request.proposals().stream())
                .map(ProofTarget::essence)
                .toList();
    }

    @Override
    public List<ByteString> seeds() {
        return files().map(Fixtures::read).toList();
    }

    @Override
    public boolean check(ByteString document) {
        return Expected.REFUSAL
                .attempt(() -> CaucusFile.parse("it", document.toByteArray()))
                .map(file -> file instanceof SigningRequest request ? isProven(request) : isPinnable(file))
                .orElse(false);
    }

    private boolean isPinnable(CaucusFile file) {
        return Expected.REFUSAL
                .attempt(() -> pins.offer(file).pin())
                .map(pin -> {
                    assertThat(trueBlocks).contains(essence(pin));
                    return pin.facts(pins.now());
                })
                .isPresent();
    }

    private boolean isProven(SigningRequest request) {
        Proof proof = Expected.REFUSAL
                .attempt(() -> new Verifier(pins).check(request))
                .orElse(null);
        if (!(proof instanceof Proof.Verified verified)) {
            return false;
        }
        assertThat(isPinnable(request)).isTrue();
        assertThat(trueRecords).containsAll(records(request).toList());
        assertThat(trueProposals)
                .containsAll(
                        verified.proposals().stream().map(ProofTarget::essence).toList())
                .containsAll(
                        request.proposals().stream().map(ProofTarget::essence).toList());
        return true;
    }

    private static Stream<Path> files() {
        return Stream.concat(Stream.of(RecordedProofs.TRUST), REQUESTS.stream());
    }

    private static Stream<String> records(SigningRequest request) {
        return request.evidence().orElseThrow().records().stream().map(ProofTarget::essence);
    }

    private static String essence(StoreProof record) {
        return Json.canonical(List.of(record.key(), record.value()));
    }

    private static String essence(Pin pin) {
        return Json.canonical(List.of(pin.chainId(), pin.block(), pin.validatorsHash()));
    }

    private static String essence(CitedProposal proposal) {
        return Json.canonical(List.of(proposal.vote(), proposal.id(), proposal.stored()));
    }
}
