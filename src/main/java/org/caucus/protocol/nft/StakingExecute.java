package org.caucus.protocol.nft;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What holders and the DAO can ask of a staking contract. A stake is a preparation, a transfer of each token, and a confirmation. */
@Union
public sealed interface StakingExecute {

    record PrepareStake(List<String> tokenIds) implements StakingExecute {}

    record ConfirmStake(List<String> tokenIds) implements StakingExecute {}

    /**
     * From the DAO, with a recipient, it sends away any token that the contract holds, even a staked one.
     *
     * @param recipient plain text, which the contract hands to x/onft unchecked
     */
    record CancelStake(List<String> tokenIds, @Nullable String recipient) implements StakingExecute {}

    record Unstake(List<String> tokenIds) implements StakingExecute {}

    /** Version 2.5 takes no type, and later ones insist on it. */
    record ClaimNfts(@OmittedIfNull @Nullable ClaimType type) implements StakingExecute {}

    /** No duration removes it. */
    record UpdateConfig(@Nullable Span duration) implements StakingExecute {}

    record AddHook(Address addr) implements StakingExecute {}

    record RemoveHook(Address addr) implements StakingExecute {}

    /** No threshold removes it. */
    record UpdateActiveThreshold(@Nullable ActiveThreshold newThreshold) implements StakingExecute {}
}
