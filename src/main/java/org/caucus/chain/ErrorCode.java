package org.caucus.chain;

/** The registered errors of the Cosmos SDK and wasmd that Caucus gives or recognises, with their fixed texts. */
public enum ErrorCode {
    TX_DECODE("sdk", 2, "tx parse error"),
    UNAUTHORIZED("sdk", 4, "unauthorized"),
    INSUFFICIENT_FUNDS("sdk", 5, "insufficient funds"),
    UNKNOWN_REQUEST("sdk", 6, "unknown request"),
    INVALID_ADDRESS("sdk", 7, "invalid address"),
    INVALID_PUBKEY("sdk", 8, "invalid pubkey"),
    UNKNOWN_ADDRESS("sdk", 9, "unknown address"),
    INVALID_COINS("sdk", 10, "invalid coins"),
    OUT_OF_GAS("sdk", 11, "out of gas"),
    MEMO_TOO_LARGE("sdk", 12, "memo too large"),
    INSUFFICIENT_FEE("sdk", 13, "insufficient fee"),
    NO_SIGNATURES("sdk", 15, "no signatures supplied"),
    INVALID_REQUEST("sdk", 18, "invalid request"),
    TX_IN_MEMPOOL("sdk", 19, "tx already in mempool"),
    TX_TOO_LARGE("sdk", 21, "tx too large"),
    KEY_NOT_FOUND("sdk", 22, "key not found"),
    INVALID_HEIGHT("sdk", 26, "invalid height"),
    TIMEOUT_HEIGHT("sdk", 30, "tx timeout height"),
    UNKNOWN_EXTENSION("sdk", 31, "unknown extension options"),
    WRONG_SEQUENCE("sdk", 32, "incorrect account sequence"),
    NOT_SUPPORTED("sdk", 37, "feature not supported"),
    INVALID_GAS_LIMIT("sdk", 41, "invalid gas limit"),

    INSTANTIATE_FAILED("wasm", 4, "instantiate wasm contract failed"),
    EXECUTE_FAILED("wasm", 5, "execute wasm contract failed"),
    QUERY_FAILED("wasm", 9, "query wasm contract failed"),
    MIGRATION_FAILED("wasm", 11, "migrate wasm contract failed"),
    EMPTY("wasm", 12, "empty"),
    LIMIT("wasm", 13, "exceeds limit"),
    INVALID("wasm", 14, "invalid"),
    DUPLICATE("wasm", 15, "duplicate"),
    UNKNOWN_MESSAGE("wasm", 20, "unknown message from the contract"),
    INVALID_EVENT("wasm", 21, "invalid event"),
    NO_SUCH_CONTRACT("wasm", 22, "no such contract"),
    QUERY_DEPTH("wasm", 27, "max query stack size exceeded"),
    NO_SUCH_CODE("wasm", 28, "no such code"),
    CALL_DEPTH("wasm", 30, "max call depth exceeded"),

    NO_OUTPUTS("bank", 3, "no outputs to send transaction"),
    INPUTS_DIFFER_FROM_OUTPUTS("bank", 4, "sum inputs != sum outputs"),
    MULTIPLE_SENDERS("bank", 9, "multiple senders not allowed"),

    NO_VALIDATOR("staking", 3, "validator does not exist"),
    NO_DELEGATION("staking", 19, "no delegation for (address, validator) tuple"),
    TOO_MANY_UNBONDINGS("staking", 27, "too many unbonding delegation entries for (delegator, validator) tuple"),
    SELF_REDELEGATION("staking", 29, "cannot redelegate to the same validator"),
    NO_REDELEGATION_TARGET("staking", 31, "redelegation destination validator not found"),
    TRANSITIVE_REDELEGATION(
            "staking",
            32,
            "redelegation to this validator already in progress;"
                    + " first redelegation to this validator must complete before next redelegation"),
    TOO_MANY_REDELEGATIONS(
            "staking", 33, "too many redelegation entries for (delegator, src-validator, dst-validator) tuple"),

    COMMUNITY_POOL_TOO_SMALL("distribution", 9, "community pool does not have sufficient coins to distribute"),

    INACTIVE_PROPOSAL("gov", 3, "inactive proposal"),
    INVALID_VOTE("gov", 7, "invalid vote option"),
    NO_PROPOSAL_MESSAGES("gov", 11, "no messages proposed"),
    NOT_SIGNED_BY_GOV("gov", 13, "expected gov account as only signer for proposal message"),
    METADATA_TOO_LONG("gov", 15, "metadata too long"),
    DEPOSIT_TOO_SMALL("gov", 16, "minimum deposit is too small"),
    SUMMARY_TOO_LONG("gov", 22, "summary too long"),
    INVALID_DEPOSIT_DENOM("gov", 23, "invalid deposit denom"),

    NO_SUCH_CHANNEL("channel", 3, "channel not found");

    private final String codespace;
    private final int code;
    private final String text;

    ErrorCode(String codespace, int code, String text) {
        this.codespace = codespace;
        this.code = code;
        this.text = text;
    }

    public String codespace() {
        return codespace;
    }

    public int code() {
        return code;
    }

    public String text() {
        return text;
    }
}
