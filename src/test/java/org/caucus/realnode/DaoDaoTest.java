package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.history.Entry;
import org.caucus.wallet.history.History;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.words.Phrases;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** DAOs of the real DAO DAO contracts. What a proposal's status is, wasmd's command line says. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class DaoDaoTest extends Scenario {

    private static final String STAKE = "{'native': 'ustake'}";

    private final RealChain chain;

    DaoDaoTest(RealChain chain) {
        this.chain = chain;
    }

    @Test
    void importFindsThePartsAndNamesEveryoneWithPowerOverIt() {
        Address core = dao().withSecondModule()
                .withAdmin(chain.bank())
                .with(veto(recipient))
                .create();
        JsonNode state = chain.smart(core, "{'dump_state': {}}");

        Account account = session.accounts().importAt("Guild", core);

        assertThat(state.path("proposal_modules").findValuesAsText("address"))
                .contains(account.vote().toString());
        assertThat(account.group().toString())
                .isEqualTo(chain.smart(state.path("voting_module").asText(), "{'group_contract': {}}")
                        .asText());
        Address vetoed = state.path("proposal_modules").findValuesAsText("address").stream()
                .map(Address::parse)
                .filter(module -> chain.smart(module, "{'config': {}}").hasNonNull("veto"))
                .findFirst()
                .orElseThrow();
        session.accounts().book().forget(account);
        AccountSummary summary = AccountSummary.read(session, session.accounts().importAt("Guild", vetoed));
        assertThat(summary.state().account().wallet()).isEqualTo(core);
        assertThat(summary.state().constitution().members())
                .containsExactlyInAnyOrder(seat(chair, 1), seat(treasurer, 1), seat(secretary, 1));
        assertThat(summary.warnings())
                .extracting(Note::text)
                .satisfiesExactly(
                        text -> assertThat(text).startsWith(chain.bank() + " is the DAO's admin"),
                        text -> assertThat(text).contains("is another proposal module"),
                        text -> assertThat(text).startsWith(recipient + " can veto any proposal"));
        assertRefused(() -> session.accounts().importAt("Other", dao().createWithoutSingleChoice()))
                .hasMessageContaining("has no enabled single-choice proposal module");
    }

    @Test
    void cw20DepositIsAllowedWithoutARiskAndLostWhenTheRejectedProposalIsClosed() {
        Address token = chain.instantiate(
                Build.CW20,
                "{'name': 'Gold', 'symbol': 'GLD', 'decimals': 0, 'initial_balances': [{'address': '%s', 'amount': '9'}]}"
                        .formatted(chair.address()));
        Account account = imported(dao().withDeposit("{'cw20': '" + token + "'}", 5, "only_passed"));

        PreparedTx<Proposal> proposing = draft(account, reseat(account, List.of(), secretary.address()));
        assertThat(proposing.review().risks()).isEmpty();
        assertThat(notes(proposing, Note.Level.INFO))
                .anyMatch(note -> note.endsWith("It is returned only when the proposal is executed."));
        Uint64 id = submit(proposing).id();
        assertRefused(() -> draft(account, payment(1))).hasMessageContaining("chair holds less");
        assertRefused(() -> vote(account, id, Choice.VETO, treasurer)).hasMessageContaining("no veto ballot");

        assertForetold(account, id, Choice.ABSTAIN, secretary, "This ballot is final.", "open");
        // Half against rejects a majority, where cw3's 50% would still be within reach.
        assertForetold(account, id, Choice.NO, treasurer, "it is rejected.", "rejected");
        assertThat(submit(session.voting().close(account, id, chair)).status()).isEqualTo(Status.CLOSED);
        assertThat(chain.smart(token, "{'balance': {'address': '%s'}}".formatted(account.wallet()))
                        .path("balance")
                        .asText())
                .isEqualTo("5");
    }

    @Test
    void failedExecutionIsForetoldAndNeverShownAsExecuted() {
        Account account = imported(dao().withDeposit(STAKE, 5, "never"));
        Uint64 id = passed(account, payment(1_000));
        assertThat(session.proposals().effects(account, id).outcome()).isEqualTo(Effects.Outcome.FAILS);

        PreparedTx<Proposal> execution = session.voting().execute(account, id, secretary);
        assertThat(execution.review().assessment().effects().outcome()).isEqualTo(Effects.Outcome.FAILS);
        Proposal after = submitDespite(Risk.Code.FAILED_EXECUTION, execution);

        assertThat(statusOnChain(account, id)).isEqualTo("execution_failed");
        assertThat(after.summary()).contains("none of its actions was carried out");
        assertThat(session.transactions().outbox().recorded().get(0).fate().explanation())
                .endsWith("which it executed failed.");
        History history = session.histories().read(account, progress -> {});
        assertThat(history.gaps()).isEmpty();
        assertThat(history.entries())
                .extracting(Entry::action, Entry::label)
                .containsExactly(
                        tuple("Received", ""),
                        tuple("Execution failed", "secretary"),
                        tuple("Voted yes", "treasurer"),
                        tuple("Voted yes", "chair"),
                        tuple("Proposed", "chair"));
    }

    @Test
    void passedProposalWaitsForTheVetoer() {
        Account account = imported(dao().with(veto(chain.bank())));
        Uint64 id = propose(account, payment(1));
        vote(account, id, Choice.YES, chair);

        assertForetold(account, id, Choice.YES, treasurer, "it passes, and can be vetoed until", "veto_timelock");
        assertRefused(() -> execute(account, id, chair)).hasMessageContaining("waits for a possible veto");
        chain.execute(account.vote(), "{'veto': {'proposal_id': %s}}".formatted(id));
        assertThat(session.proposals().find(account, id).status()).isEqualTo(Status.VETOED);
        assertThat(session.proposals().effects(account, id).summary())
                .isEqualTo("It was vetoed, so it will never run.");
    }

    @Test
    void revotingDecidesNothingBeforeTheDeadline() {
        Account account =
                imported(dao().with("'allow_revoting': true, 'threshold': {'absolute_count': {'threshold': '1'}}"));
        Uint64 id = propose(account, payment(1));

        assertForetold(account, id, Choice.YES, chair, "it has enough votes, but cannot pass before", "open");
        assertForetold(account, id, Choice.NO, chair, "You can change this ballot", "open");
    }

    @Test
    void membersChangeAndAPausedDaoTakesProposalsButExecutesNone() {
        Account account = imported(dao());
        List<CosmosMsg> messages =
                new ArrayList<>(reseat(account, List.of(new Member(recipient, Uint64.ONE)), secretary.address()));
        messages.add(call(account.wallet(), "{'pause': {'duration': {'time': 3600}}}"));
        Uint64 id = submitDespite(Risk.Code.LOCKOUT, draft(account, messages)).id();
        submitDespite(Risk.Code.LOCKOUT, session.voting().vote(account, id, Choice.YES, chair));
        submitDespite(Risk.Code.LOCKOUT, session.voting().vote(account, id, Choice.YES, treasurer));
        submitDespite(Risk.Code.LOCKOUT, session.voting().execute(account, id, secretary));

        assertThat(chain.members(account.group()))
                .containsOnlyKeys(
                        chair.address().toString(), treasurer.address().toString(), recipient.toString());
        assertThat(AccountSummary.read(session, account).warnings())
                .extracting(Note::text)
                .singleElement()
                .asString()
                .startsWith("The DAO is paused until");
        Uint64 later = passed(account, payment(1));
        assertRefused(() -> execute(account, later, chair)).hasMessageContaining("paused");
    }

    @Test
    void newSettingsAreJudgedAgainstTodays() {
        Account account = imported(dao().with("'min_voting_period': {'time': 3600}"));
        ObjectNode config = (ObjectNode) chain.smart(account.vote(), "{'config': {}}");
        Function<String, List<String>> reconfigured = fields -> risks(
                account,
                account.vote(),
                "{'update_config': %s}"
                        .formatted(config.deepCopy()
                                .setAll((ObjectNode) Program.json(RealChain.quoted("{" + fields + "}")))
                                .toString()));

        assertThat(reconfigured.apply("'only_members_execute': false")).isEmpty();
        assertThat(reconfigured.apply("'min_voting_period': null")).containsExactly("warning shortened_vote");
        assertThat(reconfigured.apply("'max_voting_period': {'time': 7200}")).containsExactly("warning shortened_vote");
        assertThat(reconfigured.apply("'threshold': {'absolute_count': {'threshold': '1'}}"))
                .containsExactly("severe single_signer");
        assertThat(reconfigured.apply("'threshold': {'absolute_count': {'threshold': '4'}}"))
                .containsExactly("severe lockout");
        assertThat(reconfigured.apply("'dao': '" + recipient + "'")).containsExactly("severe admin_change");
        assertThat(reconfigured.apply(veto(recipient))).containsExactly("severe admin_change");
        assertThat(draft(
                                account,
                                List.of(call(
                                        account.vote(),
                                        "{'update_config': %s}".formatted(config.put("allow_revoting", true)))))
                        .review()
                        .assessment()
                        .effects()
                        .changes())
                .extracting(Effects.Change::subject)
                .containsExactly("Ballots");
    }

    @Test
    void changesOfControlAreReadAndTheirRisksNamed() {
        Account account = imported(dao().withDeposit(STAKE, 5, "always"));
        Address gate = session.accounts().constitution(account).entrance(account.vote());
        String module = "{'code_id': 1, 'msg': 'e30=', 'admin': null, 'funds': [], 'label': 'new'}";

        assertThat(risks(
                        account,
                        account.vote(),
                        "{'update_pre_propose_info': {'info': {'module_may_propose': {'info': " + module + "}}}}"))
                .contains("severe admin_change");
        assertThat(risks(account, account.wallet(), "{'update_voting_module': {'module': " + module + "}}"))
                .contains("severe admin_change");
        assertThat(risks(
                        account,
                        account.wallet(),
                        "{'update_proposal_modules': {'to_add': [" + module + "], 'to_disable': []}}"))
                .contains("severe admin_change");
        assertThat(risks(
                        account,
                        account.wallet(),
                        "{'execute_admin_msgs': {'msgs': [%s]}}"
                                .formatted(Json.tree(
                                        call(account.wallet(), "{'nominate_admin': {'admin': '" + recipient + "'}}")))))
                .containsExactly("severe admin_change");
        assertThat(risks(
                        account,
                        account.wallet(),
                        "{'update_config': {'config': %s}}".formatted(chain.smart(account.wallet(), "{'config': {}}"))))
                .isEmpty();
        assertThat(risks(
                        account,
                        account.wallet(),
                        "{'execute_proposal_hook': {'msgs': %s}}".formatted(Json.tree(payment(1)))))
                .containsExactly("warning large_spend");
        assertThat(risks(account, account.wallet(), "{'update_sub_daos': {'to_add': [], 'to_remove': []}}"))
                .containsExactly("severe undecoded");
        assertThat(risks(
                        account,
                        gate,
                        "{'update_submission_policy': {'set_dao_members': false, 'allowlist_add': ['" + recipient
                                + "']}}"))
                .containsExactly("severe admin_change");
    }

    @Test
    void governanceVoteIsSpelledAsItsCosmWasmParsesIt() {
        Account account = imported(dao());

        Uint64 id = propose(account, List.of(new CosmosMsg.Gov.Vote(Uint64.ONE, null, CosmosMsg.Gov.Option.YES)));

        assertThat(session.proposals()
                        .find(account, id)
                        .stored()
                        .msgs()
                        .get(0)
                        .at("/gov/vote/vote")
                        .asText())
                .isEqualTo("yes");
    }

    @Test
    void sizeIsCountedInTheBytesThatTheModuleStores() {
        Account account = imported(dao());
        // In the DAO's first block nobody has power yet, so a simulation would store the longer status "rejected".
        chain.awaitHeight(session.latest().height() + 1);
        String description = "é\n😀".repeat(3_000) + "x".repeat(31_000);
        Function<String, PreparedTx<Proposal>> proposing =
                text -> session.voting().propose(account, new Draft("Long", text, payment(1)), chair);

        String refusal = assertRefused(() -> proposing.apply(description))
                .hasMessageContaining("the limit is 30,000")
                .actual()
                .getMessage();

        // One byte is spared, in case the height gains a digit meanwhile.
        int excess = Integer.parseInt(refusal.replaceAll(".*Shorten it by |\\D", "")) + 1;
        Uint64 id = submit(proposing.apply(description.substring(0, description.length() - excess)))
                .id();
        String stored = chain.query("wasm", "contract-state", "raw", account.vote(), Bytes.hex(DaoProposal.key(id)))
                .path("data")
                .asText();
        assertThat(Bytes.fromBase64(stored).size()).isBetween(29_999, 30_000);
    }

    /** The review says what the ballot will do, and both the contract and Caucus then give that status. */
    private void assertForetold(Account account, Uint64 id, Choice choice, Identity voter, String note, String status) {
        PreparedTx<Proposal> ballot = session.voting().vote(account, id, choice, voter);
        assertThat(ballot.review().notes()).extracting(Note::text).anyMatch(text -> text.contains(note));
        assertThat(submit(ballot).status().name())
                .isEqualToIgnoringCase(status)
                .isEqualToIgnoringCase(statusOnChain(account, id));
    }

    private String statusOnChain(Account account, Uint64 id) {
        JsonNode status = chain.smart(account.vote(), "{'proposal': {'proposal_id': %s}}".formatted(id))
                .at("/proposal/status");
        return status.isTextual() ? status.asText() : status.fieldNames().next();
    }

    private List<String> risks(Account account, Address contract, String message) {
        return session.assessor().draft(account, "A motion", "", List.of(call(contract, message))).risks().stream()
                .map(risk -> Phrases.lower(risk.severity()) + " " + risk.code().id())
                .toList();
    }

    private Uint64 passed(Account account, List<CosmosMsg> messages) {
        Uint64 id = propose(account, messages);
        vote(account, id, Choice.YES, chair);
        vote(account, id, Choice.YES, treasurer);
        return id;
    }

    private RealDao dao() {
        return new RealDao(chain, chair.address(), treasurer.address(), secretary.address());
    }

    private Account imported(RealDao dao) {
        return session.accounts().importAt("Guild", dao.create());
    }

    private static String veto(Address vetoer) {
        return "'veto': {'timelock_duration': {'time': 3600}, 'vetoer': '%s', 'early_execute': false, 'veto_before_passed': false}"
                .formatted(vetoer);
    }

    private static CosmosMsg call(Address contract, String message) {
        return new CosmosMsg.Wasm.Execute(contract.toString(), Bytes.utf8(RealChain.quoted(message)), List.of());
    }
}
