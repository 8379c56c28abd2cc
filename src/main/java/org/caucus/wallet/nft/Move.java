package org.caucus.wallet.nft;

/** What a holder can do with tokens. */
public enum Move {
    STAKE("Stake", "Staked"),
    UNSTAKE("Unstake", "Unstaked"),
    CLAIM("Claim", "Claimed"),
    FINISH("Finish staking", "Staked"),
    CANCEL("Cancel staking", "Cancelled staking"),
    TRANSFER("Transfer", "Transferred"),
    BURN("Burn", "Burned");

    private final String verb;
    private final String past;

    Move(String verb, String past) {
        this.verb = verb;
        this.past = past;
    }

    public String verb() {
        return verb;
    }

    String past() {
        return past;
    }

    /** Whether the chain lets the holder do it. */
    public boolean appliesTo(Nft nft) {
        Nft.State state = nft.state();
        return switch (this) {
            case STAKE, TRANSFER, BURN -> state == Nft.State.HELD || state == Nft.State.PREPARED;
            case UNSTAKE -> state == Nft.State.STAKED;
            case CLAIM -> state == Nft.State.CLAIMABLE;
            case FINISH -> state == Nft.State.PREPARED || state == Nft.State.UNCONFIRMED;
            case CANCEL -> state.isHalfStaked() && state != Nft.State.STRANDED;
        };
    }
}
