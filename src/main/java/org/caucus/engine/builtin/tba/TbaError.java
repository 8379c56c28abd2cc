package org.caucus.engine.builtin.tba;

import org.caucus.engine.contract.ContractError;

/** The refusals of the registry and of its accounts, in the words of cw-tba. */
enum TbaError {
    INVALID_CHAIN_ID("InvalidChainId: Not Supported Chain ID"),
    INVALID_CODE_ID("InvalidCodeId: Code ID not allowed"),
    NOT_HOLDER("Not NFT owner"),
    NO_FUNDS("No funds sent"),
    INSUFFICIENT_FEE("InsufficientFee: Insufficient fee"),
    NO_FEE_TOKENS("NoFeeTokens: None of the sent tokens are accepted by the contract"),
    ACCOUNT_EXISTS("AccountExists: Account for the given token already exists"),
    NOT_OWNER("Caller is not the contract's current owner"),
    FROZEN("Account is frozen"),
    NOT_SUPPORTED("Not Supported"),
    DELETED("Deleted");

    private final String words;

    TbaError(String words) {
        this.words = words;
    }

    ContractError refusal() {
        return new ContractError(words);
    }

    ContractError because(String detail) {
        return new ContractError(words + ": " + detail);
    }
}
