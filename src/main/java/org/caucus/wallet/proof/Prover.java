package org.caucus.wallet.proof;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.chain.Sleeper;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.light.SignedHeader;
import org.caucus.cosmos.proto.light.ValidatorSet;
import org.caucus.cosmos.proto.staking.QueryParamsRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.light.StoreProof;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.Evidence;
import org.caucus.wallet.files.SignedBlock;
import org.caucus.wallet.files.TrustFile;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;

/** Gathers from a node what an offline machine needs in order not to take this one's word. */
public record Prover(Network network, Chain chain, Sleeper sleeper) {

    private static final String PATH = "/store/" + ProposalRecord.STORE + "/key";
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /**
     * The proposals as the evidence has them, since a ballot may have come in meanwhile.
     *
     * @param obstacle why there is no evidence, where some was due
     */
    public record Proven(List<CitedProposal> proposals, Optional<Evidence> evidence, Optional<String> obstacle) {}

    /** Waits for the next block, as only that commits to today's state. */
    public Proven prove(List<CitedProposal> proposals) {
        if (proposals.isEmpty() || network.playMoney()) {
            return new Proven(proposals, Optional.empty(), Optional.empty());
        }
        try {
            return gather(proposals);
        } catch (Refusal | BadValueException | JsonException unusable) {
            return new Proven(proposals, Optional.empty(), Optional.of(String.valueOf(unusable.getMessage())));
        } catch (ChainException e) {
            if (e.reason() != ChainException.Reason.DECLINED) {
                throw e;
            }
            return new Proven(proposals, Optional.empty(), Optional.of("The node declines to give one."));
        }
    }

    /** The latest block, for an offline machine to pin. */
    public TrustFile trust() {
        if (network.playMoney()) {
            throw new Refusal(
                    "The sandbox has no validators that sign, so there is nothing to pin. Choose a real network.");
        }
        SignedBlock block = block(chain.status().latest().height());
        Refusal.about("The node's block cannot be pinned", () -> block.verify(network.chainId()));
        return new TrustFile(network.chainId(), block);
    }

    private Proven gather(List<CitedProposal> proposals) {
        List<StoreProof> records = new ArrayList<>();
        long height = 0;
        for (CitedProposal proposal : proposals) {
            ProposalRecord kind = ContractKind.DAO_PROPOSALS.isAt(new Node(chain), proposal.vote())
                    ? ProposalRecord.DAO_DAO
                    : ProposalRecord.CW3;
            QueryResult result = chain.query(new Query(PATH, kind.key(proposal), height, true));
            if (!result.outcome().isOk() || result.proof().isEmpty()) {
                throw new Refusal("The node gives no proofs.");
            }
            height = result.height();
            records.add(new StoreProof(kind.key(proposal), result.value(), result.proof()));
        }
        SignedBlock block = block(height + 1);
        ByteString state = block.verify(network.chainId()).appHash();
        records.forEach(record -> record.verify(ProposalRecord.STORE, state));
        List<CitedProposal> proven = proposals.stream()
                .map(proposal -> ProposalRecord.among(records, network.chainId(), proposal)
                        .orElseThrow())
                .toList();
        return new Proven(proven, Optional.of(new Evidence(block, List.copyOf(records))), Optional.empty());
    }

    private SignedBlock block(long height) {
        SignedHeader header = awaitHeader(height);
        ValidatorSet validators =
                chain.validators(height).orElseThrow(() -> new Refusal("The node does not tell its validators."));
        Optional<Uint64> unbonding = new Node(chain)
                .askIfServed(Question.of(Endpoints.STAKING_PARAMS, QueryParamsRequest.getDefaultInstance()))
                .map(answer -> answer.getParams().getUnbondingTime().getSeconds())
                .filter(seconds -> seconds > 0)
                .map(Uint64::of);
        return new SignedBlock(header.toByteString(), validators.toByteString(), unbonding.orElse(null));
    }

    private SignedHeader awaitHeader(long height) {
        for (Duration waited = Duration.ZERO; waited.compareTo(PATIENCE) < 0; waited = waited.plus(PAUSE)) {
            Optional<SignedHeader> header = chain.signedHeader(height);
            if (header.isPresent()) {
                return header.get();
            }
            try {
                sleeper.sleep(PAUSE);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new ChainException("The wait for the next block was stopped.");
            }
        }
        throw new Refusal("The chain has made no block for " + PATIENCE.toSeconds() + " seconds.");
    }
}
