package org.caucus.wallet.account;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.daodao.CoreQuery;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.protocol.daodao.ModuleExecute;
import org.caucus.protocol.daodao.ModuleQuery;
import org.caucus.protocol.daodao.PreProposeExecute;
import org.caucus.protocol.daodao.PreProposeQuery;
import org.caucus.protocol.daodao.Submission;
import org.caucus.protocol.daodao.SubmissionPolicy;
import org.caucus.protocol.daodao.VotingQuery;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.account.Restrictions.Feature;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Durations;
import org.jspecify.annotations.Nullable;

/** A DAO DAO DAO. Its core holds the funds, and runs what its single-choice proposal module has passed. */
record DaoMultisig(Account account, Node node, Rosters rosters) implements Multisig {

    static final String OUTDATED =
            "The DAO has another voting module than when it was imported. Forget the account and import it again.";

    /** The group behind a cw4 voting module, and any other voting module itself. */
    static Address membershipOf(Node node, Address votingModule) {
        return node.version(votingModule)
                .filter(built -> built.kind().endsWith("-voting-cw4"))
                .map(built -> node.smart(votingModule, new VotingQuery.GroupContract()))
                .orElse(votingModule);
    }

    static Optional<Address> preProposeOf(Node node, Address module) {
        return node.smart(module, new ModuleQuery.ProposalCreationPolicy()) instanceof ModuleQuery.Entrance.Through gate
                ? Optional.of(gate.addr())
                : Optional.empty();
    }

    @Override
    public Constitution constitution(List<Address> ofInterest) {
        Address votingModule = core().votingModule();
        Address membership = membershipOf(node, votingModule);
        if (membership.equals(votingModule)) {
            Uint64 total = DaoDocket.weight(node.smart(account.wallet(), new CoreQuery.TotalPowerAtHeight(null))
                    .power());
            return Constitution.of(withPower(ofInterest), charter(total));
        }
        return Constitution.of(rosters.of(membership), charter(null));
    }

    @Override
    public Question<Optional<Uint64>> weightAt(Address member, Uint64 height) {
        return power(member, height).map(Optional::of);
    }

    @Override
    public Restrictions restrictions(Settings settings) {
        CoreQuery.State core = core();
        Map<Feature, String> reasons = new EnumMap<>(Feature.class);
        reasons.put(
                Feature.CHANGING_SETTINGS,
                "Caucus has no form for DAO DAO's settings. To change them, propose a call of the proposal module with update_config.");
        whyMembersAreFixed(core).ifPresent(reason -> reasons.put(Feature.CHANGING_MEMBERS, reason));
        whyNoProposals(core).ifPresent(reason -> reasons.put(Feature.PROPOSING, reason));
        if (core.pauseInfo() instanceof CoreQuery.PauseInfo.Paused pause) {
            reasons.put(
                    Feature.EXECUTING,
                    "The DAO is paused until " + Durations.moment(pause.expiration())
                            + ". It takes proposals and votes, but none can be executed before then.");
        }
        if (!core.enabledModules().contains(account.vote())) {
            String disabled =
                    "The DAO has disabled this proposal module, so none of its proposals can run. Forget the account and import it again.";
            reasons.put(Feature.PROPOSING, disabled);
            reasons.put(Feature.EXECUTING, disabled);
        }
        return new Restrictions(reasons);
    }

    @Override
    public Object submission(
            Constitution today, Address proposer, String title, String description, List<CosmosMsg> byAccount) {
        Charter charter = Objects.requireNonNull(today.charter());
        Submission content = new Submission(
                title, description, byAccount.stream().map(Json::tree).toList(), null);
        int size = charter.config()
                .open(content, proposer, today.totalWeight().toBigInteger(), node.latest())
                .storedBytes();
        if (size > DaoProposal.MAX_BYTES) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "This proposal takes %,d bytes as the DAO stores it, and the limit is %,d. Shorten it by %,d bytes, or split it.",
                    size,
                    DaoProposal.MAX_BYTES,
                    size - DaoProposal.MAX_BYTES));
        }
        return charter.prePropose() == null
                ? new ModuleExecute.Propose(content)
                : new PreProposeExecute.Propose(new PreProposeExecute.Wrapped(content));
    }

    private CoreQuery.State core() {
        return node.smart(account.wallet(), new CoreQuery.DumpState());
    }

    private Charter charter(@Nullable Uint64 totalPower) {
        Optional<Address> prePropose = preProposeOf(node, account.vote());
        Optional<PreProposeQuery.Terms> terms =
                prePropose.flatMap(gate -> node.askIfServed(Question.smart(gate, new PreProposeQuery.Config())));
        SubmissionPolicy otherwise =
                new SubmissionPolicy.Specific(false, prePropose.stream().toList(), List.of());
        return new Charter(
                node.smart(account.vote(), new ModuleQuery.Config()),
                prePropose.orElse(null),
                terms.map(PreProposeQuery.Terms::depositInfo).orElse(null),
                terms.map(PreProposeQuery.Terms::policy)
                        .orElse(prePropose.isEmpty() ? SubmissionPolicy.ANYONE : otherwise),
                totalPower);
    }

    private List<Member> withPower(List<Address> addresses) {
        return node
                .askAll(addresses.stream()
                        .distinct()
                        .map(address -> power(address, null).map(weight -> new Member(address, weight)))
                        .toList())
                .stream()
                .filter(member -> !member.weight().isZero())
                .toList();
    }

    private Question<Uint64> power(Address voter, @Nullable Uint64 height) {
        return Question.smart(account.wallet(), new CoreQuery.VotingPowerAtHeight(voter, height))
                .map(answer -> DaoDocket.weight(answer.power()));
    }

    private Optional<String> whyNoProposals(CoreQuery.State core) {
        if (node.askIfServed(Question.smart(core.votingModule(), new VotingQuery.IsActive()))
                .filter(now -> !now.active())
                .isPresent()) {
            return Optional.of(
                    "The DAO is not active, so it takes no proposals: less is staked than its active threshold asks.");
        }
        return preProposeOf(node, account.vote())
                .filter(gate -> !ContractKind.DAO_PRE_PROPOSE.isAt(node, gate))
                .map(gate -> "Proposals go through " + gate
                        + ", a kind of contract that Caucus cannot propose to. It can still vote and execute.");
    }

    private Optional<String> whyMembersAreFixed(CoreQuery.State core) {
        Address membership = membershipOf(node, core.votingModule());
        if (!membership.equals(account.membership())) {
            return Optional.of(OUTDATED);
        }
        if (membership.equals(core.votingModule())) {
            return Optional.of("Its voting module decides who has power, so there is no list of members to change.");
        }
        return new Group(node, membership).whyFixedFor(List.of(account.wallet()));
    }
}
