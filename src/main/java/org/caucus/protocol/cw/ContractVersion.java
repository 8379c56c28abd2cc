package org.caucus.protocol.cw;

/** The cw2 record by which a contract says what it is. */
public record ContractVersion(String contract, String version) {

    public static final String KEY = "contract_info";

    /** The name without its registry: "cw4-group" of "crates.io:cw4-group", "vote" of "caucus:vote". */
    public String kind() {
        return contract.substring(contract.lastIndexOf(':') + 1);
    }
}
