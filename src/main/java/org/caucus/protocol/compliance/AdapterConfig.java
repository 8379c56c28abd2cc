package org.caucus.protocol.compliance;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.BuiltinCode;

/**
 * An adapter's terms, which never change.
 *
 * @param owner the only one who can issue and revoke through it
 * @param chainId the EVM chain id in what users sign
 * @param schema of the verifications that come from a user's signature
 */
public record AdapterConfig(
        Address owner,
        String name,
        String version,
        String contents,
        Uint64 chainId,
        String originChain,
        String schema) {

    /** Its name in its cw2 record, and among a network's code ids. */
    public static final String CODE_NAME = "compliance_adapter";

    /** The built-in code's, in hexadecimal. */
    public static final String CHECKSUM = new BuiltinCode(CODE_NAME).checksum();

    public ProofRequest proofRequest(Address adapter) {
        return new ProofRequest(name, version, chainId, adapter, contents);
    }
}
