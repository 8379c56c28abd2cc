package org.caucus.engine.vm;

/** Why a signature could not be checked, as the number that CosmWasm tells a contract. */
final class CryptoFault extends Exception {

    static final int HASH_FORMAT = 3;
    static final int SIGNATURE_FORMAT = 4;
    static final int KEY_FORMAT = 5;
    static final int RECOVERY_PARAMETER = 6;
    static final int BATCH = 7;
    static final int OTHER = 10;

    private static final long serialVersionUID = 1L;

    private final int code;

    CryptoFault(int code) {
        super(null, null, false, false);
        this.code = code;
    }

    int code() {
        return code;
    }
}
