package org.caucus.protocol.light;

import com.google.protobuf.ByteString;
import com.google.protobuf.Timestamp;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.light.BlockID;
import org.caucus.cosmos.proto.light.BlockIDFlag;
import org.caucus.cosmos.proto.light.Commit;
import org.caucus.cosmos.proto.light.CommitSig;
import org.caucus.cosmos.proto.light.ConsensusKey;
import org.caucus.cosmos.proto.light.Header;
import org.caucus.cosmos.proto.light.SignedHeader;
import org.caucus.cosmos.proto.light.Validator;
import org.caucus.cosmos.proto.light.ValidatorSet;

/** Made-up validators, each a letter with some power, who sign whatever header they are given. */
public record Electorate(Map<Character, Integer> powers) {

    /** Such as {@code "a1 b2"}. */
    public static Electorate of(String members) {
        Map<Character, Integer> powers = new LinkedHashMap<>();
        Stream.of(members.split(" "))
                .forEach(member -> powers.put(member.charAt(0), Integer.parseInt(member.substring(1))));
        return new Electorate(powers);
    }

    public ValidatorSet set() {
        return ValidatorSet.newBuilder()
                .addAllValidators(powers.entrySet().stream()
                        .map(member -> Validator.newBuilder()
                                .setPubKey(ConsensusKey.newBuilder().setEd25519(publicKey(member.getKey())))
                                .setVotingPower(member.getValue())
                                .build())
                        .toList())
                .build();
    }

    /** The header as this set's, signed by those whose letters are given. */
    public SignedHeader sign(Header template, String signers) {
        Header header = template.toBuilder()
                .setValidatorsHash(new Validators(set()).hash())
                .build();
        Commit.Builder commit = Commit.newBuilder()
                .setHeight(header.getHeight())
                .setRound(1)
                .setBlockId(BlockID.newBuilder().setHash(LightBlock.hashOf(header)));
        for (char member : powers.keySet()) {
            CommitSig.Builder vote = CommitSig.newBuilder().setBlockIdFlag(BlockIDFlag.BLOCK_ID_FLAG_ABSENT);
            if (signers.indexOf(member) >= 0) {
                vote.setBlockIdFlag(BlockIDFlag.BLOCK_ID_FLAG_COMMIT)
                        .setTimestamp(Timestamp.newBuilder()
                                .setSeconds(header.getTime().getSeconds() + member));
                vote.setSignature(
                        signature(member, LightBlock.signBytes(header.getChainId(), commit.build(), vote.build())));
            }
            commit.addSignatures(vote);
        }
        return SignedHeader.newBuilder().setHeader(header).setCommit(commit).build();
    }

    private static byte[] secret(char member) {
        return Bytes.sha256(Bytes.utf8("validator " + member)).toByteArray();
    }

    private static ByteString publicKey(char member) {
        byte[] key = new byte[Ed25519.PUBLIC_KEY_SIZE];
        Ed25519.generatePublicKey(secret(member), 0, key, 0);
        return ByteString.copyFrom(key);
    }

    private static ByteString signature(char member, ByteString message) {
        byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
        Ed25519.sign(secret(member), 0, message.toByteArray(), 0, message.size(), signature, 0);
        return ByteString.copyFrom(signature);
    }
}
