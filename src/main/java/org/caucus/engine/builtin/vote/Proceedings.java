package org.caucus.engine.builtin.vote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.Tally;
import org.caucus.protocol.vote.VoteExecute;
import org.jspecify.annotations.Nullable;

/** The life of a proposal, for one call by one sender: propose, vote, execute, close. */
final class Proceedings {

    private final Env env;
    private final Address sender;
    private final Address wallet;
    private final Settings settings;
    private final Group group;

    Proceedings(Env env, Address sender) {
        VoteState.Config config = VoteState.CONFIG.load(env);
        this.env = env;
        this.sender = sender;
        this.wallet = config.wallet();
        this.settings = config.settings();
        this.group = new Group(env, config.group());
    }

    Response propose(VoteExecute.Propose message, Coins funds) {
        Group.Opening opening = group.opening(sender);
        Optional<Uint64> weight = opening.proposerWeight();
        Optional<Deposit> deposit = settings.depositFor(weight.isPresent());
        deposit.ifPresent(due -> Deposits.requireNativePayment(due, funds));
        if (weight.isEmpty() && !settings.openProposalSubmission()) {
            throw ContractError.unauthorized();
        }
        StoredProposal proposal = new StoredProposal(
                message.title(),
                message.description(),
                Uint64.of(env.block().height()),
                endOfVoting(message.latest()),
                message.msgs().stream().map(Proceedings::stored).toList(),
                Status.OPEN,
                settings.threshold(),
                opening.totalWeight(),
                Tally.EMPTY.plus(Choice.YES, weight.orElse(Uint64.ZERO)),
                sender,
                deposit.orElse(null),
                settings.revoting());
        Uint64 id = VoteState.PROPOSAL_COUNT.find(env).orElse(Uint64.ZERO).plus(Uint64.ONE);
        VoteState.PROPOSAL_COUNT.save(env, id);
        weight.ifPresent(own -> VoteState.ballots(id).save(env, sender, new VoteState.CastBallot(own, Choice.YES)));
        return evaluate(id, proposal, response("propose", id).sending(Deposits.collection(proposal, env.self())));
    }

    Response vote(Uint64 id, Choice choice) {
        StoredProposal proposal = VoteState.PROPOSALS.load(env, id);
        if (proposal.status() == Status.EXECUTED) {
            throw new ContractError("Proposal is not open");
        }
        if (proposal.expires().hasPassed(env.block())) {
            throw new ContractError("Proposal voting period has expired");
        }
        Uint64 weight = group.weightAt(sender, proposal.startHeight())
                .filter(held -> !held.isZero())
                .orElseThrow(ContractError::unauthorized);
        Tally others = VoteState.ballots(id)
                .find(env, sender)
                .map(earlier -> withdraw(earlier, proposal, choice))
                .orElse(proposal.votes());
        VoteState.ballots(id).save(env, sender, new VoteState.CastBallot(weight, choice));

        StoredProposal counted = proposal.with(proposal.status(), others.plus(choice, weight));
        // Refunded here, because close refuses a proposal that is already rejected.
        boolean rejects = proposal.status() == Status.OPEN && counted.statusAt(env.block()) == Status.REJECTED;
        return evaluate(
                id,
                counted,
                response("vote", id).sending(rejects ? Deposits.refundAfterRejection(counted) : List.of()));
    }

    Response execute(Uint64 id) {
        StoredProposal proposal = VoteState.PROPOSALS.load(env, id);
        if (proposal.statusAt(env.block()) != Status.PASSED) {
            throw new ContractError("Proposal must have passed and not yet been executed");
        }
        if (!senderMayExecute()) {
            throw ContractError.unauthorized();
        }
        return response("execute", id).sending(carryOut(id, proposal));
    }

    Response close(Uint64 id) {
        StoredProposal proposal = VoteState.PROPOSALS.load(env, id);
        if (proposal.status() != Status.OPEN || proposal.statusAt(env.block()) == Status.PASSED) {
            throw new ContractError("Cannot close completed or passed proposals");
        }
        if (!proposal.expires().hasPassed(env.block())) {
            throw new ContractError("Proposal must expire before you can close it");
        }
        VoteState.PROPOSALS.save(env, id, proposal.with(Status.REJECTED));
        return response("close", id).sending(Deposits.refundAfterRejection(proposal));
    }

    /** cw3 writes a transfer's missing memo as null. Caucus leaves it out otherwise, for contracts that have no such field. */
    private static JsonNode stored(CosmosMsg message) {
        JsonNode json = Json.tree(message);
        if (message instanceof CosmosMsg.Ibc.Transfer transfer) {
            json.withObject("/ibc/transfer").put("memo", transfer.memo());
        }
        return json;
    }

    private Expiration endOfVoting(@Nullable Expiration latest) {
        Expiration limit = settings.maxVotingPeriod().after(env.block());
        return Expiration.earlier(Objects.requireNonNullElse(latest, limit), limit)
                .orElseThrow(() -> new ContractError("Wrong expiration option"));
    }

    /** The tally without a ballot that its voter wants to change. */
    private static Tally withdraw(VoteState.CastBallot earlier, StoredProposal proposal, Choice choice) {
        if (!proposal.allowsRevoting() || proposal.status() != Status.OPEN) {
            throw new ContractError("Already voted on this proposal");
        }
        if (earlier.vote() == choice) {
            throw new ContractError("Already cast this vote");
        }
        return proposal.votes().minus(earlier.vote(), earlier.weight());
    }

    /** Stores the status that the tally gives, and executes at once where this call is the one that passes it. */
    private Response evaluate(Uint64 id, StoredProposal proposal, Response response) {
        Status status = proposal.statusAt(env.block());
        boolean passesNow = proposal.status() == Status.OPEN && status == Status.PASSED;
        if (passesNow && settings.automaticExecution() && senderMayExecute()) {
            return response.with("status", Status.EXECUTED.capitalised()).sending(carryOut(id, proposal));
        }
        VoteState.PROPOSALS.save(env, id, proposal.with(status));
        return response.with("status", status.capitalised());
    }

    private List<CosmosMsg> carryOut(Uint64 id, StoredProposal proposal) {
        VoteState.PROPOSALS.save(env, id, proposal.with(Status.EXECUTED));
        List<CosmosMsg> actions = proposal.msgs().stream()
                .map(json -> Json.STRICT.read(json, CosmosMsg.class))
                .toList();
        List<CosmosMsg> messages = new ArrayList<>(Deposits.refund(proposal));
        messages.add(CosmosMsg.execute(wallet, new WalletExecute.Execute(actions)));
        return messages;
    }

    private boolean senderMayExecute() {
        return settings.letsExecute(sender, () -> group.weightNow(sender).isPresent());
    }

    private Response response(String action, Uint64 id) {
        return Response.action(action).with("sender", sender).with("proposal_id", id);
    }
}
