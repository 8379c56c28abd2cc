package org.caucus.wallet.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.wallet.decode.PaperChain.ANN;
import static org.caucus.wallet.decode.PaperChain.GROUP;
import static org.caucus.wallet.decode.PaperChain.STRANGER;
import static org.caucus.wallet.decode.PaperChain.call;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.Literals;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.daodao.SubmissionPolicy;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.account.Charter;
import org.caucus.wallet.decode.ActionReader;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Lookup;
import org.caucus.wallet.decode.PaperChain;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.review.Risk;
import org.junit.jupiter.api.Test;

/** A DAO whose voters cannot be listed, in which Ann has 1 of 100 votes and 40 must take part. */
class DaoRisksTest {

    private static final Address CORE = PaperChain.address("core");
    private static final Address MODULE = PaperChain.address("module");
    private static final Address SIBLING = PaperChain.address("sibling");

    private final PaperChain chain = new PaperChain();

    DaoRisksTest() {
        Stream.of(MODULE, SIBLING)
                .forEach(module -> chain.add(new Lookup.Contract(module, ContractKind.DAO_PROPOSALS, null, CORE)));
    }

    @Test
    void lowerQuorumIsSevereAndAHigherOneIsNot() {
        assertThat(risks(update(MODULE, "0.5", 7))).isEmpty();
        assertThat(risks(update(MODULE, "0.1", 7)))
                .singleElement()
                .asString()
                .startsWith("single_signer: Afterwards 10 of 100 votes can pass a proposal, where it takes 40");
    }

    @Test
    void longWaitLocksIt() {
        assertThat(risks(update(MODULE, "0.4", 30))).isEmpty();
        assertThat(risks(update(MODULE, "0.4", 4_000)))
                .singleElement()
                .asString()
                .startsWith("lockout: No proposal could then run");
    }

    @Test
    void hookCanLockIt() {
        assertThat(risks(call(MODULE, "{'add_vote_hook':{'address':'%s'}}", STRANGER)))
                .singleElement()
                .asString()
                .startsWith("lockout");
    }

    @Test
    void changeToAnotherModuleOrGroupIsSevere() {
        assertThat(risks(update(SIBLING, "0.4", 7)))
                .singleElement()
                .asString()
                .contains("admin_change", SIBLING.toString());
        assertThat(risks(call(GROUP, "{'update_members':{'add':[{'addr':'%s','weight':999}],'remove':[]}}", STRANGER)))
                .singleElement()
                .asString()
                .contains("admin_change", GROUP.toString());
    }

    @Test
    void rulesThatHoldOnlyWhileAStrangerIsCalledAreSevere() {
        assertThat(risks(update(MODULE, "0.01", 7), call(STRANGER, "{'go':{}}"), update(MODULE, "0.4", 7)))
                .singleElement()
                .asString()
                .startsWith("admin_change: Between two changes");
    }

    @Test
    void policyWithNullListsAdmitsMembers() {
        SubmissionPolicy policy = Json.LENIENT.read(
                Literals.json("{'specific':{'dao_members':true,'allowlist':null,'denylist':null}}"),
                SubmissionPolicy.class);

        assertThat(policy.admits(ANN, true)).isTrue();
        assertThat(policy.admits(STRANGER, false)).isFalse();
    }

    private static JsonNode update(Address module, String quorum, int days) {
        return call(module, "{'update_config':%s}", config(quorum, days));
    }

    private static String config(String quorum, int days) {
        return "{'threshold':{'threshold_quorum':{'threshold':{'majority':{}},'quorum':{'percent':'%s'}}},'max_voting_period':{'time':%d},'only_members_execute':false,'allow_revoting':true,'dao':'%s','close_proposal_on_execution_failure':true}"
                .formatted(quorum, Duration.ofDays(days).toSeconds(), CORE);
    }

    /** The severe ones. */
    private List<String> risks(JsonNode... messages) {
        Charter charter = new Charter(
                Json.STRICT.read(Literals.json(config("0.4", 7)), ModuleConfig.class),
                null,
                null,
                SubmissionPolicy.ANYONE,
                Uint64.of(100));
        Settings settings = Settings.plain(
                new Threshold.DaoDao(charter.config().threshold()),
                charter.config().maxVotingPeriod());
        Situation dao = new Situation(
                CORE,
                MODULE,
                PaperChain.address("voting"),
                List.of(new Member(ANN, Uint64.ONE)),
                settings,
                List.of(),
                List.of(),
                charter);
        Decoded decoded = new ActionReader(chain.say())
                .transaction(
                        CORE,
                        Stream.of(messages)
                                .map(message -> PaperChain.signed(CORE, message))
                                .toList(),
                        List.of());
        return new Judge(chain.say(), List.of(dao), PaperChain.NOW)
                .risks(decoded).stream()
                        .filter(Risk::isSevere)
                        .map(risk -> risk.code().id() + ": " + risk.text())
                        .toList();
    }
}
