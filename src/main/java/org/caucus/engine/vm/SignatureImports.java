package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.util.List;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.caucus.cosmos.Ed25519Signature;
import org.caucus.engine.core.GasMeter;

/** Checks signatures for a contract. An answer is 0 for a valid one, 1 for an invalid one, or a {@link CryptoFault}'s code. */
record SignatureImports(Regions regions, GasMeter gas) {

    private static final int MESSAGE_BYTES = 128 * 1024;
    private static final int BATCH_SIZE = 256;

    private interface Check {
        boolean holds() throws CryptoFault;
    }

    long verify(Ecdsa scheme, long hash, long signature, long key) {
        charge();
        return answer(() -> scheme.verifies(
                regions.read(hash, Ecdsa.HASH_BYTES),
                regions.read(signature, Ecdsa.SIGNATURE_BYTES),
                regions.read(key, Ecdsa.KEY_BYTES)));
    }

    /** The key's pointer in the low half, or the fault's code in the high one. */
    long recover(Ecdsa scheme, long hash, long signature, long parity) {
        charge();
        try {
            return regions.give(scheme.recover(
                    regions.read(hash, Ecdsa.HASH_BYTES), regions.read(signature, Ecdsa.SIGNATURE_BYTES), parity));
        } catch (CryptoFault fault) {
            return (long) fault.code() << Integer.SIZE;
        }
    }

    long verifyEd25519(long message, long signature, long key) {
        return answer(() -> ed25519(
                regions.read(message, MESSAGE_BYTES),
                regions.read(signature, Ed25519.SIGNATURE_SIZE),
                regions.read(key, Ed25519.PUBLIC_KEY_SIZE)));
    }

    /** One message may stand for all, or one key, but not both. */
    long verifyEd25519Batch(long messageList, long signatureList, long keyList) {
        List<ByteString> messages = batch(messageList, MESSAGE_BYTES);
        List<ByteString> signatures = batch(signatureList, Ed25519.SIGNATURE_SIZE);
        List<ByteString> keys = batch(keyList, Ed25519.PUBLIC_KEY_SIZE);
        int count = signatures.size();
        boolean fits = messages.size() == count
                ? keys.size() == count || keys.size() == 1
                : messages.size() == 1 && keys.size() == count;
        if (!fits) {
            return CryptoFault.BATCH;
        }
        return answer(() -> {
            boolean allValid = true;
            for (int index = 0; index < count; index++) {
                allValid &= ed25519(
                        messages.get(index % messages.size()), signatures.get(index), keys.get(index % keys.size()));
            }
            return allValid;
        });
    }

    private List<ByteString> batch(long pointer, int itemBytes) {
        return Regions.split(regions.read(pointer, (itemBytes + Integer.BYTES) * BATCH_SIZE));
    }

    private boolean ed25519(ByteString message, ByteString signature, ByteString key) throws CryptoFault {
        charge();
        gas.consume(message.size(), "signature");
        if (signature.size() != Ed25519.SIGNATURE_SIZE) {
            throw new CryptoFault(CryptoFault.SIGNATURE_FORMAT);
        }
        if (key.size() != Ed25519.PUBLIC_KEY_SIZE) {
            throw new CryptoFault(CryptoFault.KEY_FORMAT);
        }
        return Ed25519Signature.verifies(key, message, signature);
    }

    private void charge() {
        gas.consume(GasMeter.PER_SIGNATURE_CHECK, "signature");
    }

    private static long answer(Check check) {
        try {
            return check.holds() ? 0 : 1;
        } catch (CryptoFault fault) {
            return fault.code();
        }
    }
}
