package org.caucus.chain;

/** The registered errors of the Cosmos SDK and of the modules that Caucus knows, with their fixed texts. */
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

    CREATE_FAILED("wasm", 2, "create wasm contract failed"),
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
    VM_ERROR("wasm", 29, "wasmvm error"),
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

    NO_SUCH_CLIENT("client", 4, "light client not found"),
    NO_SUCH_CONNECTION("connection", 3, "connection not found"),
    INVALID_CONNECTION("connection", 8, "invalid connection"),
    NO_SUCH_CHANNEL("channel", 3, "channel not found"),
    INVALID_CHANNEL_STATE("channel", 5, "invalid channel state"),
    INVALID_CHANNEL_ORDERING("channel", 6, "invalid channel ordering"),
    INVALID_PACKET("channel", 13, "invalid packet"),
    TOO_MANY_HOPS("channel", 15, "too many connection hops"),
    PACKET_OUT_OF_ORDER("channel", 21, "packet sequence is out of order"),
    TIMEOUT_ELAPSED("channel", 40, "timeout elapsed"),
    NO_SUCH_PORT("port", 5, "route not found"),
    IBC_UNAUTHORIZED("ibc", 2, "unauthorized"),
    IBC_INVALID_ADDRESS("ibc", 5, "invalid address"),
    IBC_INVALID_COINS("ibc", 6, "invalid coins"),
    IBC_INVALID_REQUEST("ibc", 8, "invalid request"),
    IBC_INVALID_TYPE("ibc", 12, "invalid type"),
    INVALID_TRANSFER_VERSION("transfer", 4, "invalid ICS20 version"),
    NO_SUCH_DENOM("transfer", 6, "denomination not found"),
    INVALID_TRANSFER_MEMO("transfer", 11, "invalid memo"),

    UNKNOWN_DATA_TYPE("interchainaccounts", 2, "unknown data type"),
    INVALID_CHANNEL_FLOW("interchainaccounts", 5, "invalid message sent to channel end"),
    NO_HANDLER("interchainaccounts", 7, "invalid route"),
    CHANNEL_ALREADY_ACTIVE("interchainaccounts", 10, "active channel already set for this owner"),
    INVALID_ICA_VERSION("interchainaccounts", 12, "invalid interchain accounts version"),
    INVALID_CODEC("interchainaccounts", 18, "codec is not supported"),

    INVALID_NFT("onft", 5, "invalid ONFT"),
    NFT_EXISTS("onft", 6, "ONFT already exists"),
    UNKNOWN_NFT("onft", 7, "unknown ONFT"),
    NOT_NFT_OWNER("onft", 9, "unauthorized address"),
    INVALID_COLLECTION("onft", 10, "invalid denom"),
    INVALID_NFT_ID("onft", 11, "invalid ID"),
    NFT_NOT_TRANSFERABLE("onft", 15, "onft is not transferable"),
    INVALID_NFT_NAME("onft", 18, "invalid name"),
    INVALID_NFT_DESCRIPTION("onft", 19, "invalid description"),
    INVALID_NFT_URI("onft", 20, "invalid URI"),
    INVALID_ROYALTY_SHARE("onft", 21, "invalid percentage"),
    CREATION_FEE_TOO_HIGH("onft", 22, "invalid denom creation fee"),
    CREATION_FEE_DENOM("onft", 23, "invalid creation fee denom"),
    CREATION_FEE_TOO_LOW("onft", 24, "invalid creation fee amount"),
    COLLECTION_EXISTS("onft", 26, "denom exists"),
    INVALID_ROYALTY_RECEIVERS("onft", 27, "invalid royalty receivers"),
    UNSUPPORTED_PROXY("abstractaccount", 4, "not an allowed wasm code ID"),
    NOT_SINGLE_SIGNATURE("abstractaccount", 6, "signature is not a txsigning.SingleSignatureData"),

    COMPLIANCE_BAD_REQUEST("compliance", 2, "bad request"),
    INVALID_PARAM("compliance", 6, "invalid param"),
    COMPLIANCE_NOT_AUTHORIZED("compliance", 7, "not authorized"),
    INVALID_OPERATOR("compliance", 8, "invalid operator"),
    NOT_OPERATOR("compliance", 9, "not an operator"),
    NOT_OPERATOR_OR_CREATOR("compliance", 10, "neither operator nor issuer creator"),
    INVALID_ISSUER("compliance", 11, "invalid issuer"),

    // D-Chain publishes some of these names, but not their numbers or texts.
    NOTARY_INFO_NOT_FOUND("notary", 2, "notary info not found"),
    NOTARY_UNAUTHORIZED("notary", 3, "unauthorized"),
    UNKNOWN_ASSET_TYPE("notary", 4, "unknown asset type"),
    INVALID_ASSET_DATA("notary", 5, "invalid asset data"),
    UNKNOWN_CURRENCY("notary", 6, "unknown currency"),
    ASSET_ALREADY_NOTARISED("notary", 7, "asset already notarised"),
    ASSET_NOT_FOUND("notary", 8, "notarised asset not found"),
    FEE_EXCEEDS_MAX("notary", 9, "notarisation fee exceeds the maximum"),
    VP_ROUTE_NOT_FOUND("vcv", 2, "verification route not found"),
    VP_MISSING("vcv", 3, "verifiable presentation is missing"),
    VP_VERIFICATION_FAILED("vcv", 4, "verification failed"),
    /** What the SDK reports an error as that no module has registered. */
    UNREGISTERED("undefined", 1, "internal");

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
