package org.caucus.protocol.vote;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.KnownKeys;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.protocol.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DAO DAO's pass rules. The statuses were worked out by hand from {@code proposal.rs} of dao-proposal-single 2.6.0. */
class DaoTermsTest {

    private static final String MAJORITY = "{'absolute_percentage': {'percentage': {'majority': {}}}}";
    private static final Map<String, String> RULES = Map.of(
            "majority", MAJORITY,
            "half", "{'absolute_percentage': {'percentage': {'percent': '0.5'}}}",
            "third", "{'absolute_percentage': {'percentage': {'percent': '0.333333333333333334'}}}",
            "all", "{'absolute_percentage': {'percentage': {'percent': '1'}}}",
            "six", "{'absolute_count': {'threshold': '6'}}",
            "quorum", "{'threshold_quorum': {'threshold': {'majority': {}}, 'quorum': {'percent': '0.4'}}}",
            "no quorum", "{'threshold_quorum': {'threshold': {'majority': {}}, 'quorum': {'percent': '0'}}}");
    private static final int DEADLINE = 100;

    @ParameterizedTest
    @CsvSource(textBlock = """
            # rule, total, yes, no, abstain, before the deadline, at it
            majority,  10, 5, 0,  0, OPEN,     REJECTED
            majority,  10, 6, 0,  0, PASSED,   PASSED
            majority,  10, 5, 0,  1, PASSED,   PASSED
            majority,  10, 0, 4,  0, OPEN,     REJECTED
            majority,  10, 0, 5,  0, REJECTED, REJECTED
            half,      10, 5, 5,  0, PASSED,   PASSED
            half,      10, 0, 5,  0, OPEN,     REJECTED
            half,      10, 0, 6,  0, REJECTED, REJECTED
            half,      10, 0, 0, 10, REJECTED, REJECTED
            half,       0, 0, 0,  0, REJECTED, REJECTED
            third,      3, 1, 0,  0, PASSED,   PASSED
            all,       10, 9, 0,  1, PASSED,   PASSED
            all,       10, 0, 1,  0, REJECTED, REJECTED
            six,       10, 0, 2,  2, OPEN,     REJECTED
            six,       10, 0, 0,  5, REJECTED, REJECTED
            six,       10, 6, 4,  0, PASSED,   PASSED
            quorum,    10, 3, 0,  0, OPEN,     REJECTED
            quorum,    10, 3, 1,  0, OPEN,     PASSED
            quorum,    10, 2, 2,  0, OPEN,     REJECTED
            quorum,    10, 0, 0,  4, OPEN,     REJECTED
            quorum,    10, 6, 0,  0, PASSED,   PASSED
            no quorum, 10, 0, 0,  0, OPEN,     REJECTED
            no quorum, 10, 1, 0,  0, OPEN,     PASSED
            """)
    void statusFollowsTheModulesRule(
            String rule, int total, int yes, int no, int abstain, Status before, Status after) {
        StoredProposal proposal =
                proposal(RULES.getOrDefault(rule, ""), total, yes, no, abstain, "'allow_revoting': false");

        assertThat(statuses(proposal, DEADLINE - 1, DEADLINE)).containsExactly(before, after);
    }

    @Test
    void minimumPeriodHoldsBackAPassButNotARejection() {
        String terms = "'allow_revoting': false, 'min_voting_period': {'at_height': 50}";

        assertThat(statuses(proposal(MAJORITY, 3, 3, 0, 0, terms), 49, 50)).containsExactly(Status.OPEN, Status.PASSED);
        assertThat(statuses(proposal(MAJORITY, 3, 0, 2, 0, terms), 49)).containsExactly(Status.REJECTED);
    }

    @Test
    void revotingHoldsBackBoth() {
        String terms = "'allow_revoting': true";

        assertThat(statuses(proposal(MAJORITY, 3, 3, 0, 0, terms), 99, 100))
                .containsExactly(Status.OPEN, Status.PASSED);
        assertThat(statuses(proposal(MAJORITY, 3, 0, 3, 0, terms), 99, 100))
                .containsExactly(Status.OPEN, Status.REJECTED);
    }

    @Test
    void timelockCountsFromTheDeadlineHoweverEarlyItPassed() {
        StoredProposal proposal = proposal(MAJORITY, 3, 2, 0, 0, """
                'allow_revoting': false, 'veto': {'timelock_duration': {'height': 10}, 'vetoer': '%s',
                'early_execute': false, 'veto_before_passed': false}""".formatted(KnownKeys.ADDRESS));

        assertThat(statuses(proposal, 2, 109, 110))
                .containsExactly(Status.VETO_TIMELOCK, Status.VETO_TIMELOCK, Status.PASSED);
        assertThat(statuses(proposal.with(Status.VETO_TIMELOCK), 109, 110))
                .containsExactly(Status.VETO_TIMELOCK, Status.PASSED);
    }

    private static List<Status> statuses(StoredProposal proposal, int... heights) {
        return IntStream.of(heights)
                .mapToObj(height -> proposal.statusAt(new BlockInfo(height, Instant.EPOCH)))
                .toList();
    }

    private static StoredProposal proposal(String rule, int total, int yes, int no, int abstain, String terms) {
        String json = """
                {'title': 'A motion', 'description': '', 'proposer': '%s', 'start_height': 1, 'expiration': {'at_height': %d},
                 'threshold': %s, 'total_power': '%d', 'msgs': [], 'status': 'open',
                 'votes': {'yes': '%d', 'no': '%d', 'abstain': '%d'}, %s}""".formatted(KnownKeys.ADDRESS, DEADLINE, rule, total, yes, no, abstain, terms);
        return DaoTerms.translate(Json.STRICT.read(Bytes.utf8(json.replace('\'', '"')), DaoProposal.class));
    }
}
