package org.caucus.wallet.tba;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;

/**
 * An NFT's account, as its registry lists it.
 *
 * @param holder of the NFT; absent once that is burned
 * @param nftStaked whether that holder is a staking contract
 * @param owner whom the account obeys, which is the holder only after a take-over
 */
public record BoundAccount(
        Address address,
        Address registry,
        TokenInfo token,
        Optional<Address> holder,
        boolean nftStaked,
        Optional<Address> owner,
        boolean frozen,
        BoundAssets assets) {
    public enum State {
        ACTIVE("Active"),
        FROZEN("Frozen"),
        /** The NFT has changed hands. */
        AWAITS_TAKE_OVER("Awaits a take-over"),
        NFT_STAKED("Its NFT is staked"),
        /** The NFT is burned. */
        ORPHANED("Its NFT is gone");

        private final String words;

        State(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public State state() {
        if (holder.isEmpty()) {
            return State.ORPHANED;
        }
        if (!holder.equals(owner)) {
            return nftStaked ? State.NFT_STAKED : State.AWAITS_TAKE_OVER;
        }
        return frozen ? State.FROZEN : State.ACTIVE;
    }

    public List<Fact> facts(Labels labels) {
        return List.of(
                new Fact("Holder of the NFT", holder.map(labels::full).orElse("Nobody")),
                new Fact("Owner of the account", owner.map(labels::full).orElse("Nobody")));
    }
}
