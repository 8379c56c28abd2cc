package org.caucus.cli;

import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.signing.PreparedTx;
import picocli.CommandLine.Command;

/** {@code execute}. */
@Command(name = "execute", description = "Carry out a proposal that has passed.")
final class ExecuteCommand extends ProposalAction {

    ExecuteCommand(Invocation invocation) {
        super(invocation);
    }

    @Override
    PreparedTx<Proposal> prepare(Voting voting, Account account, Identity signer) {
        return voting.execute(account, id, signer);
    }
}
