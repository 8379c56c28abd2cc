package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.Verdict;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalList;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.signing.PreparedTx;

/** Each step is one transaction. */
enum TransactionChore implements Chore {
    PAYMENT {
        @Override
        public Runnable prepare(Office office, int step) {
            PreparedTx<?> payment = office.payment("payer", payee(), 1);
            return () -> office.submit(payment);
        }

        @Override
        public int progress(Office office) {
            return sentBy(office, office.balance(payee()), "payer");
        }
    },

    BROADCAST {
        @Override
        public Runnable prepare(Office office, int step) {
            office.discardRequests("courier");
            SignedTransaction signed = office.sign(office.request(office.payment("courier", payee(), 1)));
            return () -> assertThat(office.session().inbox().send(List.of(signed)))
                    .extracting(Verdict::state)
                    .containsExactly(Verdict.State.CONFIRMED);
        }

        @Override
        public int progress(Office office) {
            return sentBy(office, office.balance(payee()), "courier");
        }
    },

    /** The account is on the chain first, and in the home's book only afterwards. */
    NEW_ACCOUNT {
        @Override
        public Runnable prepare(Office office, int step) {
            Session session = office.session();
            Identity founder = session.identity("founder");
            Constitution alone =
                    new Constitution(List.of(new Member(founder.address(), Uint64.ONE)), TestHome.votesNeeded(1));
            PreparedTx<?> creation =
                    session.accounts().create(AccountPlan.of(session.network(), "Club " + step, alone), founder);
            return () -> office.submit(creation);
        }

        @Override
        public int progress(Office office) {
            List<String> clubs = office.session().accounts().book().all().stream()
                    .map(Account::name)
                    .filter(name -> name.startsWith("Club"))
                    .toList();
            assertThat(clubs)
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, clubs.size())
                            .mapToObj(step -> "Club " + step)
                            .toList());
            return sentBy(office, clubs.size(), "founder");
        }
    },

    /** A proposal, its deciding vote and its execution, in turn. */
    PROPOSE_VOTE_EXECUTE {
        @Override
        public Runnable prepare(Office office, int step) {
            Voting voting = office.session().voting();
            Account treasury = office.account("Treasury");
            Identity chair = office.session().identity("chair");
            Uint64 id = Uint64.of(step / 3 + 1);
            Draft draft = new Draft("Pay", "", List.of(CosmosMsg.send(payee(), Coins.of(Coin.of(1, "ucau")))));
            PreparedTx<?> next = switch (step % 3) {
                case 0 -> voting.propose(treasury, draft, chair);
                case 1 -> voting.vote(treasury, id, Choice.YES, office.session().identity("treasurer"));
                default -> voting.execute(treasury, id, chair);
            };
            return () -> office.submit(next);
        }

        @Override
        public int progress(Office office) {
            Account treasury = office.account("Treasury");
            long total = office.session()
                    .lister()
                    .list(treasury, ProposalList.Extent.ALL)
                    .total();
            List<Status> statuses = IntStream.rangeClosed(1, (int) total)
                    .mapToObj(id -> office.session().proposals().find(treasury, Uint64.of(id)))
                    .map(Proposal::status)
                    .toList();
            assertThat(office.balance(payee()))
                    .isEqualTo(statuses.stream().filter(Status.EXECUTED::equals).count());
            int steps = statuses.stream()
                    .mapToInt(status -> 1
                            + List.of(Status.OPEN, Status.PASSED, Status.EXECUTED)
                                    .indexOf(status))
                    .sum();
            // The chair has also created the account.
            return sentBy(office, steps + 1, "chair", "treasurer") - 1;
        }
    };

    static final List<String> SIGNERS = List.of("payer", "courier", "founder", "chair", "treasurer");

    Address payee() {
        return Office.addressOf(name());
    }

    /** Checks that the keys have sent just as many transactions as have had their effect. */
    private static int sentBy(Office office, long effects, String... signers) {
        assertThat(Stream.of(signers)
                        .mapToLong(signer -> Audit.sequenceOf(office, signer))
                        .sum())
                .as("transactions of %s", List.of(signers))
                .isEqualTo(effects);
        return (int) effects;
    }
}
