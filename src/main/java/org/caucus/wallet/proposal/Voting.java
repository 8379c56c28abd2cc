package org.caucus.wallet.proposal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.assess.Appraisal;
import org.caucus.wallet.assess.Assessor;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.notary.NotaryReader;
import org.caucus.wallet.notary.Order;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.risk.Forecast;
import org.caucus.wallet.signing.ContractEvent;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;
import org.caucus.wallet.words.Phrases;

/** Prepares what members sign: a proposal, a ballot, an execution, a closing. Each ends in the proposal as it then stands. */
public final class Voting {

    private final Node node;
    private final Accounts accounts;
    private final ProposalReader reader;
    private final Transactions transactions;
    private final Assessor assessor;

    public Voting(Node node, Accounts accounts, ProposalReader reader, Transactions transactions, Assessor assessor) {
        this.node = node;

        this.accounts = accounts;
        this.reader = reader;
        this.transactions = transactions;
        this.assessor = assessor;
    }

    public static Optional<String> whyCannotPropose(Constitution constitution, Identity identity) {
        if (constitution.letsPropose(identity.address())) {
            return Optional.empty();
        }
        if (constitution.weightOf(identity.address()).isEmpty() && constitution.isForMembersOnly()) {
            return Optional.of(identity.name() + " is not a member, and only members may propose.");
        }
        return Optional.of(
                identity.name() + " is not among those who may propose here. The account's settings say who is.");
    }

    public List<Identity> proposersAmong(Account account, List<Identity> identities) {
        AccountState state = accounts.state(account);
        return identities.stream()
                .filter(identity ->
                        accounts.constitutionFor(state, identity.address()).letsPropose(identity.address()))
                .toList();
    }

    public PreparedTx<Proposal> propose(Account account, Draft draft, Identity proposer) {
        AccountState state = accounts.state(account);
        Multisig multisig = accounts.multisig(account);
        Constitution today = accounts.constitutionFor(state, proposer.address());
        state.restrictions().require(Restrictions.Feature.PROPOSING);
        refuse(whyCannotPropose(today, proposer));
        List<CosmosMsg> messages = accounts.inOwnSpelling(account, draft.messages());
        Object propose = multisig.submission(today, proposer.address(), draft.title(), draft.description(), messages);
        Appraisal appraisal = assessor.draft(account, draft.title(), draft.description(), messages);
        Forecast forecast = appraisal.forecasts().get(0);
        Vocabulary say = appraisal.say();
        state.requireAbleToBecome(forecast.constitution());
        state.restrictions().requireKindsOf(messages);
        multisig.requireParsable(messages);
        new NotaryReader(node).requireServedFor(messages);
        refuse(forecast.lockout(say).map(fault -> "Caucus will not propose this. " + fault));

        refuse(assessor.whyCannotSend(appraisal));

        List<Note> notes = new ArrayList<>(ProposalNotes.onAmendment(List.of(forecast)));
        Optional<Uint64> weight = today.weightOf(proposer.address());
        ProposalNotes.onOwnBallot(today, proposer).ifPresent(notes::add);
        state.restrictions()
                .whyNot(Restrictions.Feature.EXECUTING)
                .map(Note::warning)
                .ifPresent(notes::add);
        Optional<Deposit> deposit = today.settings().depositFor(weight.isPresent());

        refuse(deposit.filter(due -> !accounts.canPutDown(proposer.address(), due))
                .map(due -> "The deposit is %s, and %s holds less.".formatted(say.deposit(due), proposer.name())));
        deposit.map(due -> ProposalNotes.onDeposit(due, today, multisig, say)).ifPresent(notes::add);

        return transactions.prepare(new Intent<>(
                "Propose in " + account.name(),
                proposer,
                withDeposit(today.entrance(account.vote()), propose, deposit),
                notes,
                result -> reader.find(account, newId(account, result))));
    }

    /** Puts an order of the notary to the vote, under its own heading. */
    public PreparedTx<Proposal> propose(Account account, Order order, Identity proposer) {
        return propose(account, new Draft(order.heading(), "", List.of(order.message())), proposer)
                .noting(order.notes());
    }

    public PreparedTx<Proposal> vote(Account account, Uint64 id, Choice choice, Identity voter) {
        Standing standing = reader.standing(account, id, voter);
        refuse(standing.whyCannotVote(choice));
        // Under automatic execution a ballot is the last thing that anyone signs.
        List<Note> notes = new ArrayList<>(consequences(account, standing));
        notes.addAll(standing.consequencesOf(choice));
        return prepare(
                "Vote " + Phrases.lower(choice) + " on", account, standing, new VoteExecute.Vote(id, choice), notes);
    }

    public PreparedTx<Proposal> execute(Account account, Uint64 id, Identity executor) {
        Standing standing = reader.standing(account, id, executor);
        refuse(standing.whyCannotExecute());
        accounts.multisig(account).restrictions(standing.today().settings()).require(Restrictions.Feature.EXECUTING);
        return prepare("Execute", account, standing, new VoteExecute.Execute(id), consequences(account, standing));
    }

    public PreparedTx<Proposal> close(Account account, Uint64 id, Identity closer) {
        Standing standing = reader.standing(account, id, closer);
        refuse(standing.whyCannotClose());
        return prepare("Close", account, standing, new VoteExecute.Close(id), List.of());
    }

    private PreparedTx<Proposal> prepare(
            String verb, Account account, Standing standing, VoteExecute message, List<Note> notes) {
        Uint64 id = standing.proposal().id();
        return transactions.prepare(new Intent<>(
                verb + " proposal " + id + " in " + account.name(),
                standing.identity(),
                List.of(CosmosMsg.execute(account.vote(), message)),
                notes,
                result -> reader.find(account, id)));
    }

    /** What running a proposal would mean, whoever wrote it. */
    private List<Note> consequences(Account account, Standing standing) {
        Proposal proposal = standing.proposal();
        List<Note> notes = new ArrayList<>(ProposalNotes.onAmendment(
                assessor.proposal(account, proposal.id(), proposal.stored()).forecasts()));
        if (!accounts.multisig(account).fromProposal(proposal.stored().msgs()).stream()
                .allMatch(Multisig.Step::byAccount)) {
            notes.add(Note.warning("What is not listed under \"Have " + account.name()
                    + "\" is sent by its voting contract, which holds only deposits."));
        }
        return notes;
    }

    /** A native deposit goes with the call. A cw20 one is allowed first, in the same transaction. */
    private static List<CosmosMsg> withDeposit(Address entrance, Object propose, Optional<Deposit> deposit) {
        if (deposit.isEmpty()) {
            return List.of(CosmosMsg.execute(entrance, propose));
        }
        BigInteger amount = deposit.get().amount();
        if (deposit.get().denom() instanceof Deposit.Denom.Native coin) {
            return List.of(CosmosMsg.execute(entrance, propose, Coins.of(new Coin(coin.denom(), amount))));
        }
        Address token = Address.parse(((Deposit.Denom.Cw20) deposit.get().denom()).address());
        return List.of(
                CosmosMsg.execute(token, new Cw20Execute.IncreaseAllowance(entrance, amount, null)),
                CosmosMsg.execute(entrance, propose));
    }

    private static Uint64 newId(Account account, TxResult result) {
        return ContractEvent.value(result, account.vote(), "proposal_id")
                .map(Uint64::parse)
                .orElseThrow(() -> new Refusal("Transaction " + result.hash()
                        + " succeeded, but the contract did not name the new proposal."));
    }

    private static void refuse(Optional<String> reason) {
        if (reason.isPresent()) {
            throw new Refusal(reason.get());
        }
    }
}
