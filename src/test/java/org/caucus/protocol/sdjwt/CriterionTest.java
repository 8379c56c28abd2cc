package org.caucus.protocol.sdjwt;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.protocol.Literals.json;
import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Map;
import org.caucus.cosmos.BlockInfo;
import org.caucus.protocol.json.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CriterionTest {

    private static final BlockInfo BLOCK = new BlockInfo(100, Instant.ofEpochSecond(5));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'string':'x'} | {'a':'x'} |
            {'string':'x'} | {'a':'X'} | CriterionValueFailed
            {'string':'1'} | {'a':1} | DisclosedClaimNotFound
            {'string':'x'} | {'b':{'a':'x'}} | DisclosedClaimNotFound
            {'boolean':false} | {'a':false} |
            {'boolean':true} | {'a':false} | CriterionValueFailed
            {'boolean':false} | {} | DisclosedClaimNotFound
            {'boolean':true} | {'a':'true'} | DisclosedClaimNotFound
            {'number':{'value':18,'operator':'greater_than'}} | {'a':19} |
            {'number':{'value':18,'operator':'greater_than'}} | {'a':18446744073709551615} |
            {'number':{'value':18,'operator':'greater_than'}} | {'a':18} | CriterionValueFailed
            {'number':{'value':18,'operator':'greater_than'}} | {'a':18446744073709551616} | CriterionValueNumberInvalid
            {'number':{'value':18,'operator':'less_than'}} | {'a':17} |
            {'number':{'value':18,'operator':'less_than'}} | {'a':18} | CriterionValueFailed
            {'number':{'value':18,'operator':'less_than'}} | {'a':-1} | CriterionValueNumberInvalid
            {'number':{'value':18,'operator':'less_than'}} | {'a':1.5} | CriterionValueNumberInvalid
            {'number':{'value':18,'operator':'equal_to'}} | {'a':18} |
            {'number':{'value':18,'operator':'equal_to'}} | {'a':19} | CriterionValueFailed
            {'number':{'value':18,'operator':'equal_to'}} | {'a':'18'} | DisclosedClaimNotFound
            {'not_contained_in':[]} | {'a':0} |
            {'not_contained_in':[1,2]} | {'a':3} |
            {'not_contained_in':[1,2]} | {'a':2} | IdxRevoked
            {'not_contained_in':[1,2]} | {'a':2.0} | IdxRevoked
            {'not_contained_in':[1,2]} | {} | DisclosedClaimNotFound
            {'expires':true} | {'a':'{}'} | ExpirationKeyOrValueInvalid
            {'expires':false} | {'a':'x'} | DisclosedClaimNotFound
            """)
    void claimIsJudged(String criterion, String claims, String flaw) {
        assertVerdict("a", criterion, tree(claims), flaw);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'never':{}} |
            {'at_height':101} |
            {'at_height':100} | PresentationExpired
            {'at_time':'5000000001'} |
            {'at_time':'5000000000'} | PresentationExpired
            tomorrow | ExpirationStringInvalid
            {'at_time':5} | ExpirationStringInvalid
            """)
    void expirationIsTheJsonInAString(String expiration, String flaw) {
        assertVerdict(
                "cw_exp",
                "{'expires':true}",
                Json.tree(Map.of("cw_exp", json(expiration).toStringUtf8())),
                flaw);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{'cw_exp':{'never':{}}}"})
    void expirationThatIsMissingOrNoStringIsInvalid(String claims) {
        assertVerdict("cw_exp", "{'expires':true}", tree(claims), "ExpirationKeyOrValueInvalid");
    }

    private static void assertVerdict(String attribute, String criterion, JsonNode claims, String flaw) {
        Requirement requirement =
                Json.STRICT.read(json("{'attribute':'%s','criterion':%s}", attribute, criterion), Requirement.class);
        if (flaw == null) {
            assertThatCode(() -> requirement.check(claims, BLOCK)).doesNotThrowAnyException();
        } else {
            assertThatThrownBy(() -> requirement.check(claims, BLOCK)).hasMessageStartingWith(flaw + ": ");
        }
    }
}
