package org.caucus.wallet.nft;

import java.util.Comparator;
import java.util.Optional;
import org.caucus.cosmos.BlockInfo;
import org.caucus.protocol.cw.Expiration;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/**
 * One of a holder's tokens, and where it stands.
 *
 * @param release when it can be claimed, if it was unstaked
 * @param legacy whether its claim is from before the contract was migrated to 2.6
 */
public record Nft(String id, Nft.State state, Optional<Expiration> release, boolean legacy) {
    public enum State {
        HELD,
        STAKED,
        UNSTAKING,
        CLAIMABLE,
        /** Still the holder's, and prepared by them or by an earlier owner. */
        PREPARED,
        /** Prepared by the holder and transferred to the contract. */
        UNCONFIRMED,
        /** Prepared by the holder, and since then owned by a third party. */
        PASSED_ON,
        /** Transferred to the contract without the holder's preparation, so that only the DAO can return it. */
        STRANDED;

        public boolean isHalfStaked() {
            return compareTo(PREPARED) >= 0;
        }

        public String words() {
            return Phrases.words(this);
        }
    }

    /** As people count: "seat2" comes before "seat10". */
    static final Comparator<String> ID_ORDER = Comparator.comparing(Nft::withoutNumber)
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    Nft(String id, State state) {
        this(id, state, Optional.empty(), false);
    }

    /** Its state, or while it is unstaking, the time that is left. */
    public String standing(BlockInfo now) {
        return release.filter(end -> state == State.UNSTAKING)
                .map(end -> Durations.timeLeft(end, now))
                .orElseGet(() -> Phrases.capitalised(state.words()));
    }

    private static String withoutNumber(String id) {
        int end = id.length();
        while (end > 0 && Character.isDigit(id.charAt(end - 1))) {
            end--;
        }
        return id.substring(0, end);
    }
}
