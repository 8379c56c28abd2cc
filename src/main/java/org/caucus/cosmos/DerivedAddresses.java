package org.caucus.cosmos;

import com.google.protobuf.ByteString;

/** The addresses that belong to no key: those of modules and contracts, derived as the Cosmos SDK and wasmd do. */
public final class DerivedAddresses {

    private static final int MODULE_ADDRESS_LENGTH = 20;

    private DerivedAddresses() {}

    public static Address module(String prefix, String moduleName) {
        return Address.of(prefix, Bytes.sha256(Bytes.utf8(moduleName)).substring(0, MODULE_ADDRESS_LENGTH));
    }

    /** Where {@code instantiate} puts the chain's n-th contract. */
    public static Address contract(String prefix, long codeId, long instanceNumber) {
        return underWasm(prefix, Bytes.join(Bytes.bigEndian(codeId), Bytes.bigEndian(instanceNumber)));
    }

    /** Where {@code instantiate2} puts a contract. {@code fixedMessage} is empty unless the caller set {@code fix_msg}. */
    public static Address predictableContract(
            ByteString checksum, Address creator, ByteString salt, ByteString fixedMessage) {
        return underWasm(
                creator.prefix(),
                Bytes.join(sized(checksum), sized(creator.bytes()), sized(salt), sized(fixedMessage)));
    }

    public static Address predictableContract(ByteString checksum, Address creator, ByteString salt) {
        return predictableContract(checksum, creator, salt, ByteString.EMPTY);
    }

    private static Address underWasm(String prefix, ByteString key) {
        ByteString type = Bytes.sha256(Bytes.utf8("module"));
        return Address.of(prefix, Bytes.sha256(Bytes.join(type, Bytes.utf8("wasm\0"), key)));
    }

    private static ByteString sized(ByteString bytes) {
        return Bytes.bigEndian(bytes.size()).concat(bytes);
    }
}
