package org.caucus.wallet.sample;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.phrase.HdPath;
import org.caucus.keys.phrase.RecoveryPhrase;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Receipt;
import org.caucus.wallet.signing.Review;
import org.caucus.wallet.words.Amounts;

/** Plays a 2-of-3 payment from new keys to the recipient's balance, in a home of its own. */
public final class Demo {

    /** Who is told of each step as it happens. */
    public interface Audience {

        void step(String heading);

        void say(String line);

        /** What the signer would be shown. */
        void review(Review review);
    }

    private final Keyring keyring;
    private final Session session;
    private final Amounts amounts;
    private final Audience audience;
    private final SecureRandom random = new SecureRandom();

    /**
     * Sets the stage.
     *
     * @param caucus in an empty home
     */
    public Demo(Caucus caucus, Audience audience) {
        this.keyring = caucus.keyring();
        this.session = caucus.session(Network.SANDBOX);
        this.amounts = session.network().amounts();
        this.audience = audience;
    }

    /** Plays it, and gives the recipient's balance as the chain reports it at the end. */
    public Coins play() {
        audience.step("Three members and a recipient each create a key");
        try (Secret password = Secret.of(new BigInteger(128, random).toString())) {
            keyring.unlock(password);
        }
        List<Identity> members =
                Stream.of("chair", "treasurer", "secretary").map(this::newKey).toList();
        Identity recipient = newKey("designer");

        audience.step("The faucet gives each member play money for fees");
        members.forEach(member -> audience.say(
                member.name() + " got " + amounts.format(session.sandbox().faucet(member.address()))));

        audience.step("The chair creates a 2-of-3 Super Account");
        Account account = sign(session.accounts().create(plan(members), members.get(0)));

        audience.step("The treasurer funds it");
        sign(session.funds().send(members.get(1), account.wallet(), amounts.parse("500CAU")));

        audience.step("The chair proposes a payment");
        List<CosmosMsg> payment = List.of(CosmosMsg.send(recipient.address(), Coins.of(amounts.parse("120CAU"))));
        Uint64 id = report(
                sign(session.voting().propose(account, new Draft("Pay the designer", "", payment), members.get(0))));

        audience.step("The treasurer votes yes");
        report(sign(session.voting().vote(account, id, Choice.YES, members.get(1))));

        audience.step("The secretary executes it");
        report(sign(session.voting().execute(account, id, members.get(2))));

        audience.step("The balances");
        Coins received = session.funds().balances(recipient.address());
        audience.say(account.name() + " holds "
                + amounts.format(session.funds().balances(account.wallet()).list()));
        audience.say(recipient.name() + " holds " + amounts.format(received.list()));
        return received;
    }

    private Identity newKey(String name) {
        try (NewKey key = RecoveryPhrase.generate(random).derive(HdPath.COSMOS, Secret.of(""))) {
            keyring.add(name, key);
        }
        Identity identity = session.identity(name);
        audience.say("%-10s %s".formatted(name, identity.address()));
        return identity;
    }

    private AccountPlan plan(List<Identity> identities) {
        List<Member> members = identities.stream()
                .map(identity -> new Member(identity.address(), Uint64.ONE))
                .toList();
        Settings settings = Settings.plain(new Threshold.AbsoluteCount(Uint64.of(2)), AccountPlan.USUAL_VOTING_PERIOD);
        return AccountPlan.of(session.network(), "Treasury", new Constitution(members, settings));
    }

    private <T> T sign(PreparedTx<T> prepared) {
        audience.review(prepared.review());
        Receipt<T> receipt = session.transactions().submit(prepared);
        audience.say("Signed, and confirmed in block " + receipt.height() + ".");
        return receipt.outcome();
    }

    private Uint64 report(Proposal proposal) {
        audience.say(proposal.summary());
        return proposal.id();
    }
}
