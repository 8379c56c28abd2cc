package org.caucus.realnode;

import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.profile.NetworkDraft;

/**
 * A real node, where accounts are made of stock contracts.
 *
 * @param endpoint where Caucus reaches it
 */
public record NodeVenue(RealChain chain, URI endpoint) implements Venue {
    static final String NAME = "real";

    @Override
    public String join(Caucus caucus) {
        Network found = caucus.networks()
                .survey(NetworkDraft.of(NAME, List.of(endpoint)))
                .network();
        caucus.networks()
                .add(found.withCode(StockContract.WALLET, chain.code(Build.WHITELIST))
                        .withCode(StockContract.MEMBERSHIP, chain.code(Build.GROUP))
                        .withCode(StockContract.VOTE, chain.code(Build.FLEX)));
        return NAME;
    }

    @Override
    public String denom() {
        return RealChain.DENOM;
    }

    @Override
    public String symbol() {
        return "STAKE";
    }

    @Override
    public void coverFeesOf(Session session, Address key) {
        chain.coverFeesOf(key);
    }

    @Override
    public void fund(Session session, Address holder) {
        chain.give(holder, 1_000_000_000);
    }

    @Override
    public long balance(Session session, Address holder) {
        return chain.balance(holder);
    }

    @Override
    public void reachHeight(Session session, long height) {
        chain.awaitHeight(height);
    }

    @Override
    public Uint64 cw20Code(Session session) {
        return chain.code(Build.CW20);
    }

    @Override
    public String openGovProposal() {
        String title = "Proposal " + UUID.randomUUID();
        chain.submitGovProposal(title);
        return title;
    }

    @Override
    public boolean refundsOnEarlyRejection() {
        return false;
    }

    @Override
    public boolean hasAuthz() {
        return true;
    }

    @Override
    public boolean limitsStoredValues() {
        return true;
    }
}
