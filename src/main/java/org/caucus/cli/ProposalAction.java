package org.caucus.cli;

import org.caucus.cosmos.Uint64;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.signing.PreparedTx;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code vote}, {@code execute} and {@code close} share: they name a proposal and sign something about it. */
abstract class ProposalAction implements Runnable {

    private final Invocation invocation;

    @Parameters(index = "0", paramLabel = "ACCOUNT")
    String accountName = "";

    @Parameters(index = "1", paramLabel = "ID")
    Uint64 id = Uint64.ZERO;

    @Mixin
    final Signing signing = new Signing();

    ProposalAction(Invocation invocation) {
        this.invocation = invocation;
    }

    abstract PreparedTx<Proposal> prepare(Voting voting, Account account, Identity signer);

    @Override
    public final void run() {
        Session session = invocation.session();
        PreparedTx<Proposal> prepared =
                prepare(session.voting(), invocation.account(accountName), signing.signer(session));
        signing.carryOut(invocation, prepared, receipt -> ProposalJson.report(invocation, receipt));
    }
}
