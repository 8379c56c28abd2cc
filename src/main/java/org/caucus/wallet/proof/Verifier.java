package org.caucus.wallet.proof;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.keys.disk.DiskException;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.light.LightBlock;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.Evidence;
import org.caucus.wallet.files.SigningRequest;

/** Checks a request's evidence against this machine's pins, with no chain at hand. */
public record Verifier(Pins pins) {

    /** A block that passes and is newer becomes the pin. */
    public Proof check(SigningRequest request) {
        Optional<Pin> pin = pins.of(request.chainId());
        Proof missing = new Proof.Unverified(pin.isPresent() ? Proof.Lack.PROOF_WITHHELD : Proof.Lack.NO_PROOF);
        try {
            Optional<Evidence> evidence = request.evidence();
            Optional<Proof> checked = evidence.map(given -> check(request, given, pin));
            if (hidesAProposal(request)) {
                return missing;
            }
            return request.proposals().isEmpty()
                    ? new Proof.Unverified(Proof.Lack.NO_PROPOSAL)
                    : checked.orElse(missing);
        } catch (BadValueException e) {
            return new Proof.Invalid(String.valueOf(e.getMessage()));
        } catch (JsonException | ArithmeticException e) {
            return new Proof.Invalid("What it proves is not a proposal that Caucus can read.");
        }
    }

    /** All but the pin's part is checked even without one: what fails that cannot be true. */
    private Proof check(SigningRequest request, Evidence evidence, Optional<Pin> pin) {
        LightBlock block = evidence.block().verify(request.chainId());
        pin.ifPresent(trusted -> trusted.requireTrusts(block, pins.now()));
        evidence.records().forEach(record -> record.verify(ProposalRecord.STORE, block.appHash()));
        List<CitedProposal> proven = request.proposals().stream()
                .map(carried -> proven(request, evidence, carried))
                .toList();
        if (pin.isEmpty()) {
            return new Proof.Unverified(Proof.Lack.NO_PIN);
        }
        try {
            pins.advance(pin.get(), block);
        } catch (DiskException readOnlyHome) {
            // The proof holds all the same, and the pin as it is shows when it expires.
        }
        return new Proof.Verified(
                proven, block.signerCount(), block.validators().size(), block.info());
    }

    private static CitedProposal proven(SigningRequest request, Evidence evidence, CitedProposal carried) {
        CitedProposal proven = ProposalRecord.among(evidence.records(), request.chainId(), carried)
                .orElseThrow(() -> new BadValueException(
                        "It proves something else than proposal " + carried.id() + " of " + carried.vote() + "."));
        if (!Json.canonical(proven.stored()).equals(Json.canonical(carried.stored()))) {
            throw new BadValueException("Proposal " + carried.id()
                    + " in the file is not the one that it proves. Distrust the machine that exported it.");
        }
        return proven;
    }

    /**
     * Whether the bytes vote on or execute one that the file leaves out. Unlike {@link Proof#of}, this also guards a request
     * that has no proof, and asks nothing of what the file calls each contract.
     */
    private static boolean hidesAProposal(SigningRequest request) {
        return request.content().messages().stream()
                .flatMap(message -> MessageTypes.open(message).stream())
                .anyMatch(message -> message instanceof MsgExecuteContract call
                        && proposalIn(call.getMsg())
                                .filter(id -> request.proposals().stream()
                                        .noneMatch(carried -> carried.vote()
                                                        .toString()
                                                        .equalsIgnoreCase(call.getContract())
                                                && carried.id().toString().equals(id)))
                                .isPresent());
    }

    private static Optional<String> proposalIn(ByteString call) {
        try {
            JsonNode json = Json.parse(call);
            return Stream.of("/vote/proposal_id", "/execute/proposal_id")
                    .map(json::at)
                    .filter(id -> !id.isMissingNode())
                    .map(JsonNode::asText)
                    .findFirst();
        } catch (JsonException unreadable) {
            // It may name any, and so matches none.
            return Optional.of("");
        }
    }
}
