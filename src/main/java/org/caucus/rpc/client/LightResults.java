package org.caucus.rpc.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.Timestamp;
import java.util.List;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.proto.light.BlockID;
import org.caucus.cosmos.proto.light.Commit;
import org.caucus.cosmos.proto.light.CommitSig;
import org.caucus.cosmos.proto.light.Consensus;
import org.caucus.cosmos.proto.light.ConsensusKey;
import org.caucus.cosmos.proto.light.Header;
import org.caucus.cosmos.proto.light.PartSetHeader;
import org.caucus.cosmos.proto.light.SignedHeader;
import org.caucus.cosmos.proto.light.Validator;

/** Turns the results of {@code commit} and {@code validators} back into the protobuf that was hashed and signed. */
final class LightResults {

    private LightResults() {}

    static SignedHeader signedHeader(JsonNode result) {
        JsonNode commit = result.at("/signed_header/commit");
        return SignedHeader.newBuilder()
                .setHeader(header(result.at("/signed_header/header")))
                .setCommit(Commit.newBuilder()
                        .setHeight(Results.number(commit, "height"))
                        .setRound((int) Results.numberOrZero(commit, "round"))
                        .setBlockId(blockId(commit.path("block_id")))
                        .addAllSignatures(commit.path("signatures")
                                .valueStream()
                                .map(LightResults::vote)
                                .toList()))
                .build();
    }

    /** A key of another kind than these two is left empty, and so matches no header. */
    static List<Validator> validators(JsonNode result) {
        return result.path("validators")
                .valueStream()
                .map(validator -> {
                    ByteString bytes = Results.base64(validator.at("/pub_key/value"));
                    String type = validator.at("/pub_key/type").asText();
                    ConsensusKey.Builder key = ConsensusKey.newBuilder();
                    if (type.endsWith("PubKeyEd25519")) {
                        key.setEd25519(bytes);
                    } else if (type.endsWith("PubKeySecp256k1")) {
                        key.setSecp256K1(bytes);
                    }
                    return Validator.newBuilder()
                            .setPubKey(key)
                            .setVotingPower(Results.number(validator, "voting_power"))
                            .build();
                })
                .toList();
    }

    private static Header header(JsonNode header) {
        return Header.newBuilder()
                .setVersion(Consensus.newBuilder()
                        .setBlock(Results.number(header.path("version"), "block"))
                        .setApp(Results.numberOrZero(header.path("version"), "app")))
                .setChainId(Results.text(header, "chain_id"))
                .setHeight(Results.number(header, "height"))
                .setTime(time(header, "time"))
                .setLastBlockId(blockId(header.path("last_block_id")))
                .setLastCommitHash(hex(header, "last_commit_hash"))
                .setDataHash(hex(header, "data_hash"))
                .setValidatorsHash(hex(header, "validators_hash"))
                .setNextValidatorsHash(hex(header, "next_validators_hash"))
                .setConsensusHash(hex(header, "consensus_hash"))
                .setAppHash(hex(header, "app_hash"))
                .setLastResultsHash(hex(header, "last_results_hash"))
                .setEvidenceHash(hex(header, "evidence_hash"))
                .setProposerAddress(hex(header, "proposer_address"))
                .build();
    }

    private static BlockID blockId(JsonNode id) {
        JsonNode parts = id.path("parts");
        return BlockID.newBuilder()
                .setHash(hex(id, "hash"))
                .setPartSetHeader(PartSetHeader.newBuilder()
                        .setTotal((int) Results.numberOrZero(parts, "total"))
                        .setHash(hex(parts, "hash")))
                .build();
    }

    private static CommitSig vote(JsonNode vote) {
        CommitSig.Builder built =
                CommitSig.newBuilder().setBlockIdFlagValue((int) Results.number(vote, "block_id_flag"));
        return vote.hasNonNull("signature")
                ? built.setTimestamp(time(vote, "timestamp"))
                        .setSignature(Results.base64(vote.path("signature")))
                        .build()
                : built.build();
    }

    private static Timestamp time(JsonNode parent, String field) {
        return ProtobufTime.of(Results.time(parent, field));
    }

    private static ByteString hex(JsonNode parent, String field) {
        return Results.decoded(Bytes::fromHex, parent.path(field).asText(""));
    }
}
