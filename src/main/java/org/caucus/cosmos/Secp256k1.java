package org.caucus.cosmos;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.math.ec.ECAlgorithms;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.util.BigIntegers;

/** ECDSA as Cosmos uses it: SHA-256, the nonces of RFC 6979, and 64-byte signatures whose S is the lower one. */
public final class Secp256k1 {

    public static final int SCALAR_LENGTH = 32;
    public static final int SIGNATURE_LENGTH = 2 * SCALAR_LENGTH;

    private static final ECDomainParameters CURVE = new ECDomainParameters(CustomNamedCurves.getByName("secp256k1"));
    private static final BigInteger HALF_ORDER = CURVE.getN().shiftRight(1);

    private Secp256k1() {}

    public static boolean isPrivateKey(BigInteger scalar) {
        return scalar.signum() > 0 && scalar.compareTo(CURVE.getN()) < 0;
    }

    public static PublicKey publicKey(BigInteger privateKey) {
        ECPoint point = new FixedPointCombMultiplier().multiply(CURVE.getG(), privateKey);
        return new PublicKey(ByteString.copyFrom(point.getEncoded(true)));
    }

    public static ByteString sign(BigInteger privateKey, ByteString message) {
        return signDigest(privateKey, Bytes.sha256(message));
    }

    /** As Ethereum signs: a 65th byte, 0 or 1, tells which of the two keys that fit the signature made it. */
    static ByteString signRecoverably(BigInteger privateKey, ByteString digest) {
        ByteString signature = signDigest(privateKey, digest);
        BigInteger r = unsigned(signature.substring(0, SCALAR_LENGTH));
        BigInteger inverse = unsigned(signature.substring(SCALAR_LENGTH)).modInverse(CURVE.getN());
        // The nonce's point, found as a verifier would. The byte is the parity of its y.
        ECPoint nonce = ECAlgorithms.sumOfTwoMultiplies(
                        CURVE.getG(), unsigned(digest).multiply(inverse).mod(CURVE.getN()),
                        point(publicKey(privateKey).bytes()),
                                r.multiply(inverse).mod(CURVE.getN()))
                .normalize();
        return signature.concat(
                ByteString.copyFrom(new byte[] {(byte) (nonce.getAffineYCoord().testBitZero() ? 1 : 0)}));
    }

    private static ByteString signDigest(BigInteger privateKey, ByteString digest) {
        ECDSASigner signer = new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest()));
        signer.init(true, new ECPrivateKeyParameters(privateKey, CURVE));
        BigInteger[] signature = signer.generateSignature(digest.toByteArray());
        BigInteger lowS = signature[1].min(CURVE.getN().subtract(signature[1]));
        return padded(signature[0]).concat(padded(lowS));
    }

    static boolean verify(ByteString publicKey, ByteString digest, ByteString signature) {
        if (signature.size() != SIGNATURE_LENGTH) {
            return false;
        }
        BigInteger r = unsigned(signature.substring(0, SCALAR_LENGTH));
        BigInteger s = unsigned(signature.substring(SCALAR_LENGTH));
        // Anyone can turn a signature into its high-S twin, which would give the same transaction a second hash.
        if (s.compareTo(HALF_ORDER) > 0) {
            return false;
        }
        ECDSASigner verifier = new ECDSASigner();
        try {
            verifier.init(false, new ECPublicKeyParameters(point(publicKey), CURVE));
        } catch (IllegalArgumentException notOnTheCurve) {
            return false;
        }
        return verifier.verifySignature(digest.toByteArray(), r, s);
    }

    static boolean isPoint(ByteString publicKey) {
        try {
            return point(publicKey).isValid();
        } catch (IllegalArgumentException notOnTheCurve) {
            return false;
        }
    }

    /** X and then Y, in 64 bytes. */
    static ByteString coordinates(ByteString publicKey) {
        if (!isPoint(publicKey)) {
            throw new BadValueException("This is not a compressed secp256k1 public key.");
        }
        return ByteString.copyFrom(point(publicKey).getEncoded(false)).substring(1);
    }

    private static ECPoint point(ByteString publicKey) {
        return CURVE.getCurve().decodePoint(publicKey.toByteArray());
    }

    private static BigInteger unsigned(ByteString bytes) {
        return new BigInteger(1, bytes.toByteArray());
    }

    private static ByteString padded(BigInteger scalar) {
        return ByteString.copyFrom(BigIntegers.asUnsignedByteArray(SCALAR_LENGTH, scalar));
    }
}
