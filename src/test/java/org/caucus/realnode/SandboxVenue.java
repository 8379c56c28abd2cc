package org.caucus.realnode;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.network.Network;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The sandbox, whose accounts come from its Factory. As an extension, it gives tests itself. */
final class SandboxVenue implements Venue, ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Venue.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return this;
    }

    @Override
    public String join(Caucus caucus) {
        return Network.SANDBOX;
    }

    @Override
    public String denom() {
        return "ucau";
    }

    @Override
    public String symbol() {
        return "CAU";
    }

    @Override
    public void coverFeesOf(Session session, Address key) {
        fund(session, key);
    }

    @Override
    public void fund(Session session, Address holder) {
        session.sandbox().faucet(holder);
    }

    @Override
    public long balance(Session session, Address holder) {
        return session.funds().balances(holder).amountOf(denom()).longValueExact();
    }

    @Override
    public void reachHeight(Session session, long height) {
        for (long next = session.latest().height() + 1; next <= height; next++) {
            session.sandbox().advanceClock(Duration.ofSeconds(5));
        }
    }

    @Override
    public Uint64 cw20Code(Session session) {
        return requireNonNull(session.network().codeIds().get("cw20"));
    }

    @Override
    public String openGovProposal() {
        return "Practice proposal";
    }

    @Override
    public boolean refundsOnEarlyRejection() {
        return true;
    }

    @Override
    public boolean hasAuthz() {
        return false;
    }

    @Override
    public boolean limitsStoredValues() {
        return false;
    }
}
