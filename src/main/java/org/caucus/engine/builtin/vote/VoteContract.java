package org.caucus.engine.builtin.vote;

import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.protocol.vote.ThresholdResponse;
import org.caucus.protocol.vote.VoteConfig;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.protocol.vote.VoteInstantiate;
import org.caucus.protocol.vote.VoteQuery;
import org.jspecify.annotations.Nullable;

/** Takes proposals and ballots from a group's members, and hands what passes to the Wallet. */
public final class VoteContract extends BuiltinContract<VoteInstantiate, VoteExecute, VoteQuery> {

    public VoteContract() {
        super("vote", "2.0.0", VoteInstantiate.class, VoteExecute.class, VoteQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, VoteInstantiate message) {
        Address group = env.addressIn(message.groupAddr())
                .orElseThrow(() -> new ContractError("Group contract invalid address '" + message.groupAddr() + "'"));
        if (!new Group(env, group).exists()) {
            throw unreadable(Uint64.class, group + " is not a group, since it stores no total weight");
        }
        configure(env, new VoteState.Config(group, env.valid(message.walletAddr()), message.settings()));
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, VoteExecute message) {
        Address sender = caller.address();
        if (message instanceof VoteExecute.Propose propose) {
            return new Proceedings(env, sender).propose(propose, caller.funds());
        }
        if (message instanceof VoteExecute.Vote vote) {
            return new Proceedings(env, sender).vote(vote.proposalId(), vote.vote());
        }
        if (message instanceof VoteExecute.Execute execute) {
            return new Proceedings(env, sender).execute(execute.proposalId());
        }
        if (message instanceof VoteExecute.Close close) {
            return new Proceedings(env, sender).close(close.proposalId());
        }
        VoteState.Config config = VoteState.CONFIG.load(env);
        if (message instanceof VoteExecute.UpdateConfig update) {
            requireSender(sender, config.wallet());
            configure(env, new VoteState.Config(config.group(), config.wallet(), update.settings()));
            return Response.action("update_config");
        }
        if (message instanceof VoteExecute.MemberChangedHook) {
            requireSender(sender, config.group());
            return Response.EMPTY;
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, VoteQuery query) {
        if (query instanceof VoteQuery.ProposalById one) {
            return VoteState.PROPOSALS.load(env, one.proposalId()).toResponse(one.proposalId(), env.block());
        }
        if (query instanceof VoteQuery.ListProposals list) {
            return proposals(env, KvStore.Order.ASCENDING, list.startAfter(), list.limit());
        }
        if (query instanceof VoteQuery.ReverseProposals list) {
            return proposals(env, KvStore.Order.DESCENDING, list.startBefore(), list.limit());
        }
        if (query instanceof VoteQuery.BallotOf one) {
            return new VoteQuery.BallotIfAny(VoteState.ballots(one.proposalId())
                    .find(env, env.valid(one.voter()))
                    .map(cast -> ballot(one.proposalId(), one.voter(), cast))
                    .orElse(null));
        }
        if (query instanceof VoteQuery.ListVotes list) {
            return new VoteQuery.BallotList(VoteState.ballots(list.proposalId())
                    .page(env, KvStore.Order.ASCENDING, env.validIfAny(list.startAfter()), list.limit())
                    .map(row -> ballot(list.proposalId(), row.key(), row.value()))
                    .toList());
        }
        return queryConfig(env, VoteState.CONFIG.load(env), query);
    }

    private static Object queryConfig(Env env, VoteState.Config config, VoteQuery query) {
        Group group = new Group(env, config.group());
        if (query instanceof VoteQuery.CurrentThreshold) {
            return ThresholdResponse.of(config.settings().threshold(), group.totalWeight());
        }
        if (query instanceof VoteQuery.Voter voter) {
            return new MembershipQuery.Weight(
                    group.weightNow(env.valid(voter.address())).orElse(null));
        }
        if (query instanceof VoteQuery.ListVoters list) {
            return new VoteQuery.VoterList(group.page(list.startAfter(), list.limit()));
        }
        if (query instanceof VoteQuery.Config) {
            return VoteConfig.of(config.group(), config.wallet(), config.settings());
        }
        throw unhandled(query);
    }

    private static void configure(Env env, VoteState.Config config) {
        Settings settings = config.settings();
        Group group = new Group(env, config.group());
        Optional<String> fault = settings.threshold()
                .fault(group.totalWeight())
                .or(() -> group.isOfStakers() ? faultForStakers(settings) : Optional.empty());
        if (fault.isPresent()) {
            throw new ContractError(fault.get());
        }
        Deposits.validate(env, settings.proposalDeposit());
        Deposits.validate(env, settings.openProposalDeposit());
        VoteState.CONFIG.save(env, config);
    }

    /** Their total can fall to 0, where a count cannot be reached and an outsider's proposal would pass without a vote. */
    private static Optional<String> faultForStakers(Settings settings) {
        if (settings.threshold() instanceof Threshold.AbsoluteCount) {
            return Optional.of("A group of stakers needs a percentage or quorum threshold");
        }
        return settings.openProposalSubmission()
                ? Optional.of("A group of stakers cannot have open proposal submission")
                : Optional.empty();
    }

    private static VoteQuery.ProposalList proposals(
            Env env, KvStore.Order order, @Nullable Uint64 cursor, @Nullable Uint64 limit) {
        return new VoteQuery.ProposalList(VoteState.PROPOSALS
                .page(env, order, cursor, limit)
                .map(row -> row.value().toResponse(row.key(), env.block()))
                .toList());
    }

    private static Ballot ballot(Uint64 proposalId, Address voter, VoteState.CastBallot cast) {
        return new Ballot(proposalId, voter, cast.vote(), cast.weight());
    }

    private static void requireSender(Address sender, Address allowed) {
        if (!sender.equals(allowed)) {
            throw ContractError.unauthorized();
        }
    }
}
