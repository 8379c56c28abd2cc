package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.chain.TxResult;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoteSettingsTest {

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Dao dao = Dao.twoOfThree(chain, "");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'absolute_count':{'weight':0}} | Required weight cannot be zero
            {'absolute_count':{'weight':4}} | Not possible to reach required (passing) weight
            {'absolute_percentage':{'percentage':'0.499999999999999999'}} | must be in the 0.5-1.0 range
            {'absolute_percentage':{'percentage':'1.000000000000000001'}} | must be in the 0.5-1.0 range
            {'threshold_quorum':{'threshold':'0.4','quorum':'0'}} | Invalid voting threshold percentage, must be
            {'threshold_quorum':{'threshold':'0.5','quorum':'0'}} | Required quorum threshold cannot be zero
            {'threshold_quorum':{'threshold':'1','quorum':'1.01'}} | Not possible to reach required quorum threshold
            """)
    void badThresholdIsRefusedBeforeABadDeposit(String threshold, String error) {
        assertRefused("'threshold':%s,'proposal_deposit':%s".formatted(threshold, deposit(0, "native", "ucau")), error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'proposal_deposit':", "'open_proposal_deposit':"})
    void depositMustBeMoreThanZeroOfACoinOrARealToken(String field) {
        assertRefused(
                field + deposit(0, "cw20", "nonsense"),
                "Invalid zero deposit. Set the deposit to None to have no deposit.");
        for (Object notAToken : List.of("nonsense", ALICE, dao.group())) {
            assertRefused(field + deposit(1, "cw20", notAToken), "Invalid cw20");
        }
    }

    @Test
    void groupMustBeAContractOfThisChain() {
        Dao.instantiateVote(chain, "nonsense", dao.wallet(), "").fails("Group contract invalid address 'nonsense'");
        Dao.instantiateVote(chain, TestChain.FOREIGN, dao.wallet(), "").fails("Group contract invalid address");
        Dao.instantiateVote(chain, ALICE, dao.wallet(), "").fails(ALICE + " is not a group");
        Dao.instantiateVote(chain, dao.wallet(), dao.wallet(), "").fails(dao.wallet() + " is not a group");
    }

    @Test
    void voterIsCheckedHereButACursorByTheGroup() {
        assertThat(chain.ask(dao.vote(), "{'voter':{'address':'%s'}}", TestChain.FOREIGN)
                        .result()
                        .outcome()
                        .log())
                .startsWith("Generic error: addr_validate errored: ");
        chain.ask(dao.vote(), "{'list_voters':{'start_after':'%s'}}", TestChain.FOREIGN)
                .fails("Generic error: Querier contract error: Generic error: addr_validate errored: ");
    }

    @Test
    void onlyTheWalletChangesSettings() {
        chain.execute(OPERATOR, dao.vote(), "{'update_config':%s}", Dao.settings(""))
                .fails("Unauthorized");
    }

    @Test
    void updateReplacesEverySetting() {
        String settings = """
                'threshold':{'threshold_quorum':{'threshold':'1','quorum':'1'}},'max_voting_period':{'height':0},
                'executor':{'only':'unchecked'},'proposal_deposit':%s,'revoting':true,'automatic_execution':true,
                'open_proposal_submission':true,'open_proposal_deposit':%s""".formatted(deposit(1, "native", "ucau"), deposit(2, "native", "uatom"));

        TxResult result = dao.reconfigure(settings).succeeds();

        assertThat(Call.eventsOf(result, "wasm").get(1).value("action")).contains("update_config");
        chain.ask(dao.vote(), "{'config':{}}")
                .answers("{%s,'group_addr':'%s','wallet_addr':'%s'}", settings, dao.group(), dao.wallet());
        dao.reconfigure("").succeeds();
        chain.ask(dao.vote(), "{'config':{}}").answers("""
                {'threshold':{'absolute_count':{'weight':2}},'max_voting_period':{'time':3600},'group_addr':'%s',
                 'executor':null,'proposal_deposit':null,'wallet_addr':'%s','revoting':false,
                 'automatic_execution':false,'open_proposal_submission':false,'open_proposal_deposit':null}""", dao.group(), dao.wallet());
    }

    @Test
    void existingProposalKeepsItsTerms() {
        dao.propose(ALICE).succeeds();
        JsonNode before = dao.proposal(1);

        dao.reconfigure("'threshold':{'absolute_count':{'weight':3}},'max_voting_period':{'time':1},'revoting':true,"
                        + "'proposal_deposit':" + deposit(1, "native", "ucau"))
                .succeeds();

        assertThat(dao.proposal(1)).isEqualTo(before);
        dao.cast(ALICE, 1, "no").fails("Already voted on this proposal");
        dao.cast(BOB, 1, "yes").reports("action=vote sender=%s proposal_id=1 status=Passed", BOB);
    }

    @Test
    void onlyTheGroupCallsTheHook() {
        chain.execute(OPERATOR, dao.vote(), "{'member_changed_hook':{'diffs':[]}}")
                .fails("Unauthorized");
        chain.execute(OPERATOR, dao.group(), "{'add_hook':{'addr':'%s'}}", dao.vote())
                .succeeds();

        TxResult result = chain.execute(OPERATOR, dao.group(), "{'update_members':{'remove':['%s'],'add':[]}}", BOB)
                .succeeds();

        assertThat(Call.eventsOf(result, "execute")).hasSize(2);
        assertThat(Call.eventsOf(result, "wasm")).hasSize(1);
    }

    private void assertRefused(String settings, String error) {
        Dao.instantiateVote(chain, dao.group(), dao.wallet(), settings).fails(error);
        dao.reconfigure(settings).fails(error);
    }

    private static String deposit(int amount, String kind, Object denom) {
        return "{'amount':'%s','denom':{'%s':'%s'},'refund_failed_proposals':true}".formatted(amount, kind, denom);
    }
}
