package org.caucus.cli;

import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.signing.PreparedTx;
import picocli.CommandLine.Command;

/** {@code close}. */
@Command(name = "close", description = "Close a proposal that ran out of time, returning its deposit if that is due.")
final class CloseCommand extends ProposalAction {

    CloseCommand(Invocation invocation) {
        super(invocation);
    }

    @Override
    PreparedTx<Proposal> prepare(Voting voting, Account account, Identity signer) {
        return voting.close(account, id, signer);
    }
}
