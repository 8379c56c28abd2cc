package org.caucus.engine.contract;

/** A contract's refusal, in the words that its callers get to read. */
public final class ContractError extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public ContractError(String message) {
        super(message, null, false, false);
    }

    public static ContractError unauthorized() {
        return new ContractError("Unauthorized");
    }

    /** As cosmwasm-std words an error of no particular kind. */
    public static ContractError generic(String message) {
        return new ContractError("Generic error: " + message);
    }

    public static ContractError notFound(String what) {
        return new ContractError(what + " not found");
    }
}
