package org.caucus.cli;

import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Review;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code propose}. */
@Command(
        name = "propose",
        description = "Propose payments, or changes to an account's members and settings.",
        sortOptions = false)
final class ProposeCommand implements Runnable {

    private record DryRun(
            List<CosmosMsg> msgs,
            List<Action> actions,
            List<Note> notes,
            @Nullable Coin fee) {}

    private final Invocation invocation;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "ACCOUNT")
    String accountName = "";

    @Option(names = "--title", required = true, paramLabel = "T", description = "What members see in the list.")
    String title = "";

    @Option(names = "--description", paramLabel = "TEXT", description = "Why it should pass.")
    String description = "";

    @Option(
            names = "--send",
            arity = "2",
            paramLabel = "ADDRESS AMOUNT",
            hideParamSyntax = true,
            description = "A payment from the account. Repeat it for several.")
    List<String> payments = new ArrayList<>();

    @Option(names = "--remove-member", paramLabel = "ADDRESS", description = "A member to remove.")
    List<String> removals = new ArrayList<>();

    @Mixin
    final ConstitutionOptions changes = new ConstitutionOptions();

    @Option(names = "--dry-run", description = "Show the review and sign nothing.")
    boolean dryRun;

    @Mixin
    final Signing signing = new Signing();

    ProposeCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Session session = invocation.session();
        Account account = invocation.account(accountName);
        List<CosmosMsg> messages = new ArrayList<>(payments());
        messages.addAll(amendment(session, account));
        if (messages.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), "Nothing to propose. Give --send, or a change to the members or settings.");
        }
        PreparedTx<Proposal> prepared =
                session.voting().propose(account, new Draft(title, description, messages), signing.signer(session));
        if (dryRun) {
            Review review = signing.show(invocation, prepared).review();
            invocation
                    .print()
                    .result(
                            new DryRun(
                                    messages,
                                    review.actions(),
                                    review.notes(),
                                    review.needsGasLimit() ? null : review.fee()),
                            "Nothing was signed.");
        } else {
            signing.carryOut(invocation, prepared, receipt -> ProposalJson.report(invocation, receipt));
        }
    }

    private List<CosmosMsg> payments() {
        List<CosmosMsg> messages = new ArrayList<>();
        for (int index = 0; index < payments.size(); index += 2) {
            Address recipient = invocation.address("--send number " + (index / 2 + 1), payments.get(index));
            messages.add(CosmosMsg.send(recipient, Coins.of(invocation.amount(payments.get(index + 1)))));
        }
        return messages;
    }

    private List<CosmosMsg> amendment(Session session, Account account) {
        Constitution current = session.accounts().constitution(account);
        List<Address> leaving = removals.stream()
                .map(member -> invocation.address("--remove-member", member))
                .toList();
        for (Address member : leaving) {
            if (current.weightOf(member).isEmpty()) {
                throw new Refusal("--remove-member: " + member + " is not a member.");
            }
        }
        Constitution wanted = new Constitution(
                Amendment.applied(current.members(), changes.members(invocation), leaving),
                changes.over(current.settings(), invocation));
        return Amendment.between(account, current, wanted);
    }
}
