package org.caucus.engine.builtin.vote;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.StoredProposal;

/** What the Vote contract stores, under cw3-flex-multisig's keys. */
final class VoteState {

    record Config(Address group, Address wallet, Settings settings) {}

    record CastBallot(Uint64 weight, Choice vote) {}

    static final Item<Config> CONFIG = new Item<>("config", Config.class);
    static final Item<Uint64> PROPOSAL_COUNT = new Item<>(StoredProposal.COUNT_KEY, Uint64.class);
    static final Table<Uint64, StoredProposal> PROPOSALS =
            new Table<>(StoredProposal.NAMESPACE, Key.NUMBER, StoredProposal.class);

    private static final Table<Address, CastBallot> BALLOTS = new Table<>("votes", Key.ADDRESS, CastBallot.class);

    private VoteState() {}

    static Table<Address, CastBallot> ballots(Uint64 proposalId) {
        return BALLOTS.under(Key.NUMBER, proposalId);
    }
}
