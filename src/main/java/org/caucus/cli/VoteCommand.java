package org.caucus.cli;

import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.signing.PreparedTx;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code vote}. */
@Command(name = "vote", description = "Vote on a proposal.")
final class VoteCommand extends ProposalAction {

    @Parameters(index = "2", paramLabel = "yes|no|abstain|veto")
    Choice choice = Choice.ABSTAIN;

    VoteCommand(Invocation invocation) {
        super(invocation);
    }

    @Override
    PreparedTx<Proposal> prepare(Voting voting, Account account, Identity signer) {
        return voting.vote(account, id, choice, signer);
    }
}
