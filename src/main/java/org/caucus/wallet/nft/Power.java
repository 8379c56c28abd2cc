package org.caucus.wallet.nft;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Voting power as a proposal made now would count it. The contract's own answer lags a block behind that.
 *
 * @param needed how many must be staked for the DAO to take proposals
 * @param settling whether the latest block changed it, so that the contract does not report it yet
 */
public record Power(BigInteger own, BigInteger total, BigInteger needed, BigInteger supply, boolean settling) {
    public boolean isActive() {
        return total.compareTo(needed) >= 0;
    }

    /** How far the DAO is from taking proposals. */
    public String activity() {
        if (needed.signum() == 0) {
            return "Active: it needs no minimum of staked NFTs";
        }
        return isActive()
                ? "Active: %s staked, %s needed".formatted(total, needed)
                : "Not active: %s staked, %s more needed".formatted(total, needed.subtract(total));
    }

    public Optional<String> caveat() {
        return Optional.of("The latest change counts for proposals made from now on.")
                .filter(sentence -> settling);
    }
}
