package org.caucus.engine.builtin.nft;

import org.caucus.engine.contract.ContractError;

/** The staking contract's refusals. Each gives its name in the real contract, and then that contract's words. */
enum StakingError {
    ONLY_OWNER_CAN_PREPARE("OnlyOwnerCanPrepareStake", "Only an NFT's owner can prepare it to be staked"),
    MUST_BE_PREPARED("StakeMustBePrepared", "NFTs must be prepared and transferred before they can be staked"),
    NO_RECIPIENT("NoRecipient", "Recipient must be set when the DAO is cancelling a stake that was not prepared"),
    NOT_PREPARER_NOR_OWNER("NotPreparerNorOwner", "Only the owner or preparer can cancel a prepared stake"),
    ZERO_UNSTAKE("ZeroUnstake", "Can't unstake zero NFTs."),
    NOT_STAKED("NotStaked", "Can not unstake that which you have not staked (unstaking %s)"),
    NOTHING_TO_CLAIM("NothingToClaim", "Nothing to claim"),
    NOT_FOUND("NotFound", "NFT claim not found for %s"),
    NOT_READY("NotReady", "NFT with ID %s is not ready to be claimed"),
    INVALID_DURATION("InvalidUnstakingDuration", "Invalid unstaking duration, unstaking duration cannot be 0"),
    ZERO_COUNT("ZeroActiveCount", "Active threshold count must be greater than zero"),
    COUNT_ABOVE_SUPPLY(
            "InvalidAbsoluteCount", "Absolute count threshold cannot be greater than the total token supply"),
    INVALID_PERCENTAGE(
            "InvalidActivePercentage", "Active threshold percentage must be greater than 0 and not greater than 1");

    private final String text;

    StakingError(String name, String words) {
        this.text = name + ": " + words;
    }

    ContractError refusal() {
        return new ContractError(text);
    }

    ContractError about(String tokenId) {
        return new ContractError(text.formatted(tokenId));
    }
}
