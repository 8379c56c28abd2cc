package org.caucus.wallet.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.InvalidProtocolBufferException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateRequest;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateResponse;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Source;
import org.caucus.wallet.problem.Refusal;
import org.junit.jupiter.api.Test;

/** A DAO DAO DAO that votes by staked NFTs. wasmd cannot run one, so its contracts' answers are written out here. */
class NftVotedDaoTest implements Source {

    private static final Address CORE = address("core");
    private static final Address MODULE = address("module");
    private static final Address VOTING = address("voting");
    private static final Address GATE = address("gate");
    private static final Address STAKER = address("staker");
    private static final Address BYSTANDER = address("bystander");
    private static final Map<Address, String> NAMES = Map.of(
            CORE,
            "dao-dao-core",
            MODULE,
            "dao-proposal-single",
            VOTING,
            "dao-voting-onft-staked",
            GATE,
            "dao-pre-propose-single");

    private final Node node = new Node(this);
    private String totalPower = "40";
    private boolean active = true;

    @Test
    void votersAreKnownOnlyByAskingAndTheRuleCountsAllPower() {
        Account account = new DaoFinder(node).ofCore("Guild", CORE);
        Constitution constitution =
                new DaoMultisig(account, node, new Rosters(node)).constitution(List.of(STAKER, BYSTANDER));

        assertThat(StakingContract.governing(node, account)).contains(VOTING);
        assertThat(constitution.members()).containsExactly(new Member(STAKER, Uint64.of(3)));
        assertThat(constitution.unlistedWeight()).isEqualTo(Uint64.of(37));
        assertThat(constitution.explanation())
                .startsWith("A proposal passes when members who hold 21 of the 40 votes vote yes.");
        assertThat(constitution.soleDeciders()).isEmpty();
        assertThat(Stream.of(STAKER, BYSTANDER).filter(constitution::letsPropose))
                .containsExactly(STAKER);
    }

    @Test
    void inactiveDaoSaysWhyItTakesNoProposalsAndIsNotCalledLocked() {
        active = false;
        totalPower = "0";
        DaoMultisig dao = new DaoMultisig(new DaoFinder(node).ofModule("Guild", MODULE), node, new Rosters(node));
        Constitution constitution = dao.constitution(List.of());
        Restrictions restrictions = dao.restrictions(constitution.settings());

        assertThat(restrictions.halts()).singleElement().asString().startsWith("The DAO is not active");
        assertThat(restrictions.whyNot(Restrictions.Feature.CHANGING_MEMBERS))
                .get()
                .asString()
                .contains("no list of members");
        assertThat(constitution.fault()).isEmpty();
    }

    @Test
    void powerBeyond64BitsIsRefusedRatherThanMiscounted() {
        totalPower = "18446744073709551616";

        assertThatThrownBy(() -> new DaoFinder(node).ofCore("Guild", CORE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("counts votes only up to 18446744073709551615");
    }

    private String answerTo(Address contract, JsonNode query) {
        return switch (query.fieldNames().next()) {
            case "dump_state" -> """
                    {'admin': '%s', 'pause_info': {'unpaused': {}}, 'voting_module': '%s',
                     'proposal_modules': [{'address': '%s', 'prefix': 'A', 'status': 'enabled'}]}""".formatted(CORE, VOTING, MODULE);
            case "config" ->
                contract.equals(GATE)
                        ? "{'deposit_info': null, 'open_proposal_submission': false}"
                        : """
                    {'threshold': {'absolute_percentage': {'percentage': {'majority': {}}}}, 'max_voting_period': {'time': 600},
                     'only_members_execute': true, 'allow_revoting': false, 'dao': '%s', 'close_proposal_on_execution_failure': true}""".formatted(CORE);
            case "proposal_creation_policy" -> "{'module': {'addr': '%s'}}".formatted(GATE);
            case "is_active" -> "{'active': %s}".formatted(active);
            case "total_power_at_height" -> "{'power': '%s', 'height': 9}".formatted(totalPower);
            case "voting_power_at_height" ->
                "{'power': '%d', 'height': 9}"
                        .formatted(query.findPath("address").asText().equals(STAKER.toString()) ? 3 : 0);
            default -> throw new AssertionError("Unforeseen: " + query);
        };
    }

    /** Raw and smart queries have the same fields, and so have their answers. The only raw one is for a contract's name. */
    private QueryResult answerTo(Query query) {
        try {
            QuerySmartContractStateRequest request = QuerySmartContractStateRequest.parseFrom(query.data());
            Address contract = Address.parse(request.getAddress());
            String json = query.path().equals(Endpoints.RAW_STATE.path())
                    ? "{'contract': 'crates.io:%s', 'version': '2.6.0'}".formatted(NAMES.get(contract))
                    : answerTo(contract, Json.parse(request.getQueryData()));
            return new QueryResult(
                    Outcome.OK,
                    QuerySmartContractStateResponse.newBuilder()
                            .setData(Bytes.utf8(json.replace('\'', '"')))
                            .build()
                            .toByteString(),
                    9);
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public List<QueryResult> answer(List<Query> queries) {
        return queries.stream().map(this::answerTo).toList();
    }

    @Override
    public BlockInfo latest() {
        return new BlockInfo(9, Instant.EPOCH);
    }

    @Override
    public Optional<Instant> timeOf(long height) {
        return Optional.empty();
    }

    private static Address address(String seed) {
        return Address.of("omniflix", Bytes.sha256(Bytes.utf8(seed)));
    }
}
