package org.caucus.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.protocol.Literals.json;

import java.time.Instant;
import org.caucus.cosmos.BlockInfo;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.StoredProposal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {

    private static final String AS_CW3_STORES_IT = """
            {'title':'','description':'','start_height':1,'expires':{'at_height':10},'msgs':[],'status':'open',
             'threshold':%s,'total_weight':%s,'votes':{'yes':%s,'no':%s,'abstain':%s,'veto':%s},
             'proposer':'cosmos17xpfvakm2amg962yls6f84z3kell8c5lserqta','deposit':null}""";

    @ParameterizedTest
    @CsvFileSource(resources = "/org/caucus/engine/tallies.csv", delimiter = '|')
    void statusIsThatOfACompiledCw3(
            String rule, int total, int yes, int no, int abstain, int veto, String before, String after) {
        StoredProposal proposal = stored(rule, total, yes, no, abstain, veto);

        assertThat(statusAt(proposal, 9)).isEqualToIgnoringCase(before);
        assertThat(statusAt(proposal, 10)).isEqualToIgnoringCase(after);
    }

    @ParameterizedTest
    @CsvSource({"9223372036854775807, OPEN", "9223372036854775808, PASSED"})
    void halfOfTheHighestTotalIsCountedExactly(String yes, String status) {
        StoredProposal proposal =
                stored("{'absolute_percentage':{'percentage':'0.5'}}", "18446744073709551615", yes, 0, 0, 0);

        assertThat(statusAt(proposal, 9)).isEqualTo(status);
    }

    private static StoredProposal stored(Object... values) {
        return Json.STRICT.read(json(AS_CW3_STORES_IT, values), StoredProposal.class);
    }

    private static String statusAt(StoredProposal proposal, long height) {
        return proposal.statusAt(new BlockInfo(height, Instant.EPOCH)).name();
    }
}
