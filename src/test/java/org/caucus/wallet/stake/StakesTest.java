package org.caucus.wallet.stake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.base.PageResponse;
import org.caucus.cosmos.proto.oldgov.QueryProposalsResponse;
import org.caucus.cosmos.proto.oldgov.TextProposal;
import org.caucus.cosmos.proto.staking.QueryParamsResponse;
import org.caucus.cosmos.proto.staking.QueryValidatorsResponse;
import org.caucus.protocol.Endpoints;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Source;
import org.caucus.wallet.problem.Refusal;
import org.junit.jupiter.api.Test;

/** What only other chains answer. The sandbox and the real node are read in {@code StakingScenarios}. */
class StakesTest {

    private static final Address OPERATOR = Address.of("oldvaloper", ByteString.copyFrom(new byte[20]));

    private final Map<String, Deque<Message>> answers = new HashMap<>();
    private final Stakes stakes = new Stakes(new Node(new Source() {
        @Override
        public Optional<Instant> timeOf(long height) {
            return Optional.empty();
        }

        @Override
        public BlockInfo latest() {
            return new BlockInfo(1, Instant.EPOCH);
        }

        @Override
        public List<QueryResult> answer(List<Query> queries) {
            return queries.stream().map(StakesTest.this::answer).toList();
        }
    }));

    @Test
    void validatorsAreReadToTheLastPageWithHiddenCharactersShown() {
        answers(Endpoints.STAKING_PARAMS, QueryParamsResponse.getDefaultInstance());
        answers(Endpoints.VALIDATORS, validators("First", "more"), validators("Sec\u202Eond", ""));

        assertThat(stakes.validators()).extracting(Validator::moniker).containsExactly("First", "Sec<U+202E>ond");
    }

    @Test
    void pagesThatGoInACircleAreRefused() {
        answers(Endpoints.STAKING_PARAMS, QueryParamsResponse.getDefaultInstance());
        answers(Endpoints.VALIDATORS, validators("A", "b"), validators("B", "c"), validators("C", "b"));

        assertThatThrownBy(stakes::validators)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("repeats the same page");
    }

    @Test
    void chainWithoutGovV1IsAskedInTheOlderWay() {
        QueryProposalsResponse.Builder page = QueryProposalsResponse.newBuilder();
        page.addProposalsBuilder()
                .setProposalId(8)
                .setVotingEndTime(ProtobufTime.of(Instant.ofEpochSecond(99)))
                .setContent(Anys.pack(
                        TextProposal.newBuilder().setTitle("Two\nlines").build()));
        answers(Endpoints.OLD_GOV_PROPOSALS, page.build());

        assertThat(stakes.openGovProposals())
                .containsExactly(new GovProposal(Uint64.of(8), "Two<U+000A>lines", Instant.ofEpochSecond(99)));
    }

    private static QueryValidatorsResponse validators(String moniker, String nextKey) {
        QueryValidatorsResponse.Builder page = QueryValidatorsResponse.newBuilder();
        page.addValidatorsBuilder()
                .setOperatorAddress(OPERATOR.toString())
                .setTokens("1")
                .getDescriptionBuilder()
                .setMoniker(moniker);
        return page.setPagination(PageResponse.newBuilder().setNextKey(Bytes.utf8(nextKey)))
                .build();
    }

    private void answers(Endpoint<?, ?> endpoint, Message... inTurn) {
        answers.put(endpoint.path(), new ArrayDeque<>(List.of(inTurn)));
    }

    private QueryResult answer(Query query) {
        return answers.containsKey(query.path())
                ? new QueryResult(Outcome.OK, answers.get(query.path()).remove().toByteString(), 1)
                : new QueryResult(new Outcome(6, "sdk", "unknown query path: unknown request"), ByteString.EMPTY, 1);
    }
}
