package org.caucus.protocol.compliance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.math.BigInteger;
import java.security.SignatureException;
import java.util.Set;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.HexAddress;
import org.caucus.cosmos.Secp256k1;
import org.caucus.cosmos.Uint64;
import org.web3j.crypto.ECDSASignature;
import org.web3j.crypto.ECKeyPair;
import org.web3j.crypto.Keys;
import org.web3j.crypto.Sign;
import org.web3j.crypto.StructuredDataEncoder;

/**
 * The EIP-712 typed data that a user signs to be verified by an adapter. It names no user, nonce or deadline: a signature
 * can be used again, and one that was made for other data does not fail but recovers another address.
 */
public record ProofRequest(String name, String version, Uint64 chainId, Address adapter, String contents) {

    public static final int SIGNATURE_LENGTH = Secp256k1.SIGNATURE_LENGTH + 1;

    private static final int ETHEREUM_ADDRESS_LENGTH = 20;
    private static final Set<Byte> RECOVERY_BYTES = Set.of((byte) 27, (byte) 28);

    /** A contract's address is longer than Ethereum's, so its end stands for it. */
    public String verifyingContract() {
        return HexAddress.checksummed(adapter.bytes().substring(adapter.bytes().size() - ETHEREUM_ADDRESS_LENGTH));
    }

    /** What an Ethereum wallet takes in {@code eth_signTypedData_v4}. */
    public JsonNode typedData() {
        ObjectNode data = JsonNodeFactory.instance.objectNode();
        ObjectNode types = data.putObject("types");
        ArrayNode domain = types.putArray("EIP712Domain");
        domain.addObject().put("name", "name").put("type", "string");
        domain.addObject().put("name", "version").put("type", "string");
        domain.addObject().put("name", "chainId").put("type", "uint256");
        domain.addObject().put("name", "verifyingContract").put("type", "address");
        types.putArray("Obj").addObject().put("name", "contents").put("type", "string");
        data.put("primaryType", "Obj");
        data.putObject("domain")
                .put("name", name)
                .put("version", version)
                .put("chainId", chainId.toBigInteger())
                .put("verifyingContract", verifyingContract());
        data.putObject("message").put("contents", contents);
        return data;
    }

    public ByteString digest() {
        try {
            return ByteString.copyFrom(new StructuredDataEncoder(typedData().toString()).hashStructuredData());
        } catch (IOException e) {
            throw new IllegalStateException("The typed data is JSON that was just written", e);
        }
    }

    /** The 65 bytes r, s and v. */
    public ByteString sign(BigInteger privateKey) {
        Sign.SignatureData parts = Sign.signMessage(digest().toByteArray(), ECKeyPair.create(privateKey), false);
        return Bytes.join(
                ByteString.copyFrom(parts.getR()),
                ByteString.copyFrom(parts.getS()),
                ByteString.copyFrom(parts.getV()));
    }

    /** The Ethereum-style address of the key that would have made the signature, under the adapter's prefix. */
    public Address signerOf(ByteString signature) {
        BigInteger key = recover(parts(signature));
        return Address.of(adapter.prefix(), Bytes.fromHex(Keys.getAddress(key)));
    }

    private static Sign.SignatureData parts(ByteString signature) {
        if (signature.size() != SIGNATURE_LENGTH) {
            throw new BadValueException("A signature holds 65 bytes, and this one holds " + signature.size() + ".");
        }
        byte v = signature.byteAt(Secp256k1.SIGNATURE_LENGTH);
        if (!RECOVERY_BYTES.contains(v)) {
            throw new BadValueException("The signature's last byte must be 27 or 28.");
        }
        byte[] r = signature.substring(0, Secp256k1.SCALAR_LENGTH).toByteArray();
        byte[] s = signature
                .substring(Secp256k1.SCALAR_LENGTH, Secp256k1.SIGNATURE_LENGTH)
                .toByteArray();
        ECDSASignature scalars = new ECDSASignature(new BigInteger(1, r), new BigInteger(1, s));
        if (!Secp256k1.isPrivateKey(scalars.r) || !Secp256k1.isPrivateKey(scalars.s)) {
            throw noKey();
        }
        if (!scalars.isCanonical()) {
            throw new BadValueException("The signature's s must be the lower of its two values.");
        }
        return new Sign.SignatureData(v, r, s);
    }

    private BigInteger recover(Sign.SignatureData parts) {
        BigInteger key;
        try {
            key = Sign.signedMessageHashToKey(digest().toByteArray(), parts);
        } catch (SignatureException | IllegalArgumentException notOnTheCurve) {
            throw noKey();
        }
        // web3j gives the point at infinity as zero.
        if (key.signum() == 0) {
            throw noKey();
        }
        return key;
    }

    private static BadValueException noKey() {
        return new BadValueException("No key can have made this signature.");
    }
}
