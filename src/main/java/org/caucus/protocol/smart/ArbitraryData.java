package org.caucus.protocol.smart;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;

/** ADR-036: data that is signed inside a transaction that no chain would take. */
public final class ArbitraryData {
    /** Its keys are sorted, and neither base64 nor an address holds anything that JSON escapes. */
    private static final String DOCUMENT = """
            {"account_number":"0","chain_id":"","fee":{"amount":[],"gas":"0"},"memo":"",\
            "msgs":[{"type":"sign/MsgSignData","value":{"data":"%s","signer":"%s"}}],"sequence":"0"}""";

    private ArbitraryData() {}

    public static ByteString signBytes(Address signer, ByteString data) {
        return Bytes.utf8(DOCUMENT.formatted(Bytes.base64(data), signer));
    }
}
