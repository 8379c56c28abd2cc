package org.caucus.wallet.sample;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.SampleKey;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.words.Amounts;

/** A funded 2-of-3 account with a payment that waits for one more vote. */
public final class SampleDao {

    public static final String NAME = "Sample DAO";

    private static final Address RECIPIENT = DerivedAddresses.module("caucus", "sample recipient");

    private final Caucus caucus;

    public SampleDao(Caucus caucus) {
        this.caucus = caucus;
    }

    /** Creates it unless it is there. The user's first key, if there is one, takes the third seat. */
    public Account open() {
        Session session = caucus.session(Network.SANDBOX);
        caucus.preferences().update(preferences -> preferences.withSampleKeys(true));
        return session.accounts().book().all().stream()
                .filter(account -> account.name().equalsIgnoreCase(NAME))
                .findFirst()
                .orElseGet(() -> create(session));
    }

    private static Account create(Session session) {
        Network network = session.network();
        Identity chair = SampleKey.CHAIR.on(network);
        Identity third = session.identities().stream()
                .filter(identity -> identity.kind() == Identity.Kind.KEY)
                .findFirst()
                .orElseGet(() -> SampleKey.SECRETARY.on(network));
        List<Member> members = Stream.of(chair, SampleKey.TREASURER.on(network), third)
                .map(identity -> new Member(identity.address(), Uint64.ONE))
                .toList();
        members.forEach(member -> session.sandbox().faucet(member.addr()));

        Settings settings = Settings.plain(new Threshold.AbsoluteCount(Uint64.of(2)), AccountPlan.USUAL_VOTING_PERIOD);
        AccountPlan plan = AccountPlan.of(network, NAME, new Constitution(members, settings));
        Account account = session.transactions()
                .submit(session.accounts().create(plan, chair))
                .outcome();
        session.sandbox().faucet(account.wallet());

        Draft payment = new Draft(
                "Pay for the new website",
                "Design and six months of hosting, as agreed. The chair has proposed it, so one more yes will pass it.",
                List.of(CosmosMsg.send(RECIPIENT, Coins.of(Amounts.parse("250", network.feeToken())))));
        session.transactions().submit(session.voting().propose(account, payment, chair));
        return account;
    }
}
