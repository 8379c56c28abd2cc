package org.caucus.protocol.light;

import com.google.protobuf.ByteString;
import com.google.protobuf.BytesValue;
import com.google.protobuf.Int64Value;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.StringValue;
import com.google.protobuf.util.Timestamps;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.proto.light.BlockIDFlag;
import org.caucus.cosmos.proto.light.CanonicalVote;
import org.caucus.cosmos.proto.light.Commit;
import org.caucus.cosmos.proto.light.CommitSig;
import org.caucus.cosmos.proto.light.Header;
import org.caucus.cosmos.proto.light.SignedHeader;

/**
 * A header that more than two thirds of its own validators have signed. Anyone can make one with validators of their
 * own, so it means nothing until {@link #isVouchedForBy} some who are trusted.
 */
public final class LightBlock {

    private static final int PRECOMMIT = 2;

    private final Header header;
    private final Validators validators;
    private final Set<ByteString> signers;

    private LightBlock(Header header, Validators validators, Set<ByteString> signers) {
        this.header = header;
        this.validators = validators;
        this.signers = signers;
    }

    /** Takes protobuf's {@code SignedHeader} and {@code ValidatorSet}. Unlike CometBFT, it checks every signature, not just enough. */
    public static LightBlock verify(ByteString signedHeader, ByteString validatorSet) {
        SignedHeader signed = parse(signedHeader);
        Header header = signed.getHeader();
        Commit commit = signed.getCommit();
        Validators validators = Validators.parse(validatorSet);
        if (!validators.hash().equals(header.getValidatorsHash())) {
            throw new BadValueException("The validator set is not the one that the header names.");
        }
        if (commit.getHeight() != header.getHeight()
                || !commit.getBlockId().getHash().equals(hashOf(header))) {
            throw new BadValueException("The header is not the one that the validators signed.");
        }
        if (commit.getSignaturesCount() != validators.size()) {
            throw new BadValueException("The commit does not have one place for each validator.");
        }
        Set<ByteString> signers = new HashSet<>();
        for (int index = 0; index < validators.size(); index++) {
            CommitSig vote = commit.getSignatures(index);
            if (vote.getBlockIdFlag() == BlockIDFlag.BLOCK_ID_FLAG_COMMIT) {
                if (!validators.hasSigned(index, signBytes(header.getChainId(), commit, vote), vote.getSignature())) {
                    throw new BadValueException("The signature of validator " + (index + 1) + " is not valid.");
                }
                signers.add(validators.key(index));
            }
        }
        if (!validators.haveOverThirds(2, signers)) {
            throw new BadValueException(
                    "Those who signed the header hold no more than two thirds of the voting power.");
        }
        return new LightBlock(header, validators, Set.copyOf(signers));
    }

    /** Whether its signers hold more than a third of that set's power, and so include one who is honest. */
    public boolean isVouchedForBy(Validators trusted) {
        return trusted.haveOverThirds(1, signers);
    }

    public String chainId() {
        return header.getChainId();
    }

    public BlockInfo info() {
        return new BlockInfo(header.getHeight(), ProtobufTime.instant(header.getTime()));
    }

    /** The root of the state as the block before this one left it. */
    public ByteString appHash() {
        return header.getAppHash();
    }

    public Validators validators() {
        return validators;
    }

    public int signerCount() {
        return signers.size();
    }

    private static SignedHeader parse(ByteString bytes) {
        try {
            SignedHeader signed = SignedHeader.parseFrom(bytes);
            if (signed.toByteString().equals(bytes)
                    && Timestamps.isValid(signed.getHeader().getTime())) {
                return signed;
            }
        } catch (InvalidProtocolBufferException damaged) {
            // The same words as for another spelling, or a time that cannot be.
        }
        throw new BadValueException("The signed header cannot be read.");
    }

    static ByteString hashOf(Header header) {
        Stream<Message> first = Stream.of(
                header.getVersion(),
                StringValue.of(header.getChainId()),
                Int64Value.of(header.getHeight()),
                header.getTime(),
                header.getLastBlockId());
        Stream<Message> hashes = Stream.of(
                        header.getLastCommitHash(),
                        header.getDataHash(),
                        header.getValidatorsHash(),
                        header.getNextValidatorsHash(),
                        header.getConsensusHash(),
                        header.getAppHash(),
                        header.getLastResultsHash(),
                        header.getEvidenceHash(),
                        header.getProposerAddress())
                .map(BytesValue::of);
        return Merkle.root(
                Stream.concat(first, hashes).map(Message::toByteString).toList());
    }

    static ByteString signBytes(String chainId, Commit commit, CommitSig vote) {
        return Merkle.delimited(CanonicalVote.newBuilder()
                .setType(PRECOMMIT)
                .setHeight(commit.getHeight())
                .setRound(commit.getRound())
                .setBlockId(commit.getBlockId())
                .setTimestamp(vote.getTimestamp())
                .setChainId(chainId)
                .build()
                .toByteString());
    }
}
