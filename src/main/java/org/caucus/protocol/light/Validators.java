package org.caucus.protocol.light;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Ed25519Signature;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.proto.light.ConsensusKey;
import org.caucus.cosmos.proto.light.SimpleValidator;
import org.caucus.cosmos.proto.light.Validator;
import org.caucus.cosmos.proto.light.ValidatorSet;

/** The validators of one block, in the order of its commit. No key stands twice, and each has some power. */
public record Validators(ValidatorSet set) {

    /** CometBFT's own bound on the votes of a commit. */
    private static final int MOST = 10_000;

    public Validators {
        List<Validator> all = set.getValidatorsList();
        if (all.isEmpty()
                || all.size() > MOST
                || all.stream().anyMatch(validator -> validator.getVotingPower() <= 0)
                || all.stream().map(Validators::keyOf).distinct().count() != all.size()) {
            throw new BadValueException("The validator set is empty, repeats a key or has a validator without power.");
        }
    }

    public static Validators parse(ByteString bytes) {
        try {
            return new Validators(ValidatorSet.parseFrom(bytes));
        } catch (InvalidProtocolBufferException e) {
            throw new BadValueException("The validator set cannot be read.");
        }
    }

    public int size() {
        return set.getValidatorsCount();
    }

    /** What a header has as its {@code validators_hash}. */
    public ByteString hash() {
        return Merkle.root(set.getValidatorsList().stream()
                .map(validator -> SimpleValidator.newBuilder()
                        .setPubKey(validator.getPubKey())
                        .setVotingPower(validator.getVotingPower())
                        .build()
                        .toByteString())
                .toList());
    }

    /** Whether those of these keys that are in this set hold more than so many thirds of its power. */
    public boolean haveOverThirds(int thirds, Set<ByteString> keys) {
        BigInteger theirs = powerOf(validator -> keys.contains(keyOf(validator)));
        return theirs.multiply(BigInteger.valueOf(3))
                        .compareTo(powerOf(anyone -> true).multiply(BigInteger.valueOf(thirds)))
                > 0;
    }

    ByteString key(int index) {
        return keyOf(set.getValidators(index));
    }

    boolean hasSigned(int index, ByteString message, ByteString signature) {
        ConsensusKey key = set.getValidators(index).getPubKey();
        if (key.hasSecp256K1()) {
            return new PublicKey(key.getSecp256K1()).verifies(message, signature);
        }
        return Ed25519Signature.verifies(key.getEd25519(), message, signature);
    }

    private BigInteger powerOf(Predicate<Validator> counted) {
        return set.getValidatorsList().stream()
                .filter(counted)
                .map(validator -> BigInteger.valueOf(validator.getVotingPower()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The two kinds differ in length, so the bytes alone tell keys apart. */
    private static ByteString keyOf(Validator validator) {
        ConsensusKey key = validator.getPubKey();
        return key.hasSecp256K1() ? key.getSecp256K1() : key.getEd25519();
    }
}
