package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.math.ec.ECAlgorithms;
import org.bouncycastle.math.ec.ECPoint;

/** ECDSA as contracts get it: over a hash that they bring, and unlike a transaction's, with either of the two S. */
final class Ecdsa {

    static final int HASH_BYTES = 32;
    static final int SIGNATURE_BYTES = 64;
    static final int KEY_BYTES = 65;
    static final Ecdsa SECP256K1 = new Ecdsa("secp256k1");
    static final Ecdsa SECP256R1 = new Ecdsa("secp256r1");

    private static final int SCALAR_BYTES = 32;
    private static final byte EVEN = 2;
    private static final byte ODD = 3;
    private static final byte UNCOMPRESSED = 4;

    private record Scalars(BigInteger r, BigInteger s) {}

    private final ECDomainParameters curve;

    private Ecdsa(String name) {
        this.curve = new ECDomainParameters(CustomNamedCurves.getByName(name));
    }

    boolean verifies(ByteString hash, ByteString signature, ByteString key) throws CryptoFault {
        checkLengths(hash, signature);
        int form = key.isEmpty() ? 0 : key.byteAt(0);
        boolean wellFormed = form == UNCOMPRESSED
                ? key.size() == KEY_BYTES
                : (form == EVEN || form == ODD) && key.size() == 1 + SCALAR_BYTES;
        if (!wellFormed) {
            throw new CryptoFault(CryptoFault.KEY_FORMAT);
        }
        Scalars scalars = scalars(signature);
        ECDSASigner verifier = new ECDSASigner();
        verifier.init(false, new ECPublicKeyParameters(point(key), curve));
        return verifier.verifySignature(hash.toByteArray(), scalars.r(), scalars.s());
    }

    /** The uncompressed key, by section 4.1.6 of SEC 1. Bouncy Castle has the arithmetic, but not this use of it. */
    ByteString recover(ByteString hash, ByteString signature, long parity) throws CryptoFault {
        checkLengths(hash, signature);
        if (parity != 0 && parity != 1) {
            throw new CryptoFault(CryptoFault.RECOVERY_PARAMETER);
        }
        Scalars scalars = scalars(signature);
        ECPoint nonce = point(ByteString.copyFrom(new byte[] {parity == 0 ? EVEN : ODD})
                .concat(signature.substring(0, SCALAR_BYTES)));
        BigInteger order = curve.getN();
        BigInteger inverse = scalars.r().modInverse(order);
        ECPoint key = ECAlgorithms.sumOfTwoMultiplies(
                curve.getG(),
                number(hash).negate().multiply(inverse).mod(order),
                nonce,
                scalars.s().multiply(inverse).mod(order));
        if (key.isInfinity()) {
            throw new CryptoFault(CryptoFault.OTHER);
        }
        return ByteString.copyFrom(key.getEncoded(false));
    }

    private static void checkLengths(ByteString hash, ByteString signature) throws CryptoFault {
        if (hash.size() != HASH_BYTES) {
            throw new CryptoFault(CryptoFault.HASH_FORMAT);
        }
        if (signature.size() != SIGNATURE_BYTES) {
            throw new CryptoFault(CryptoFault.SIGNATURE_FORMAT);
        }
    }

    private Scalars scalars(ByteString signature) throws CryptoFault {
        Scalars scalars =
                new Scalars(number(signature.substring(0, SCALAR_BYTES)), number(signature.substring(SCALAR_BYTES)));
        if (Stream.of(scalars.r(), scalars.s())
                .anyMatch(scalar -> scalar.signum() == 0 || scalar.compareTo(curve.getN()) >= 0)) {
            throw new CryptoFault(CryptoFault.OTHER);
        }
        return scalars;
    }

    private ECPoint point(ByteString encoded) throws CryptoFault {
        try {
            return curve.getCurve().decodePoint(encoded.toByteArray());
        } catch (IllegalArgumentException notOnTheCurve) {
            throw new CryptoFault(CryptoFault.OTHER);
        }
    }

    private static BigInteger number(ByteString bytes) {
        return new BigInteger(1, bytes.toByteArray());
    }
}
