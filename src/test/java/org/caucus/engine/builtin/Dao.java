package org.caucus.engine.builtin;

import static java.util.stream.Collectors.joining;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.Literals.base64;
import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;

/**
 * A Wallet with 1,000 ucau, its Membership and its Vote. Unlike in an account from the Factory, the operator is the
 * group's admin and a second admin of the Wallet, so that a test can change members and settings without a vote.
 */
record Dao(TestChain chain, Address wallet, Address group, Address vote) {

    static final Duration PERIOD = Duration.ofHours(1);
    static final Address PAYEE = TestChain.nobody(0);

    private static final String PLAIN_SETTINGS = """
            {'threshold':{'absolute_count':{'weight':2}},'max_voting_period':{'time':3600},
             'revoting':false,'automatic_execution':false,'open_proposal_submission':false}""";

    /** Any two of Alice, Bob and Carol, with the given fields in place of the plain settings. */
    static Dao twoOfThree(TestChain chain, String changes) {
        return of(chain, changes, 1, 1, 1);
    }

    /** The weights go to Alice, Bob, Carol and so on. */
    static Dao of(TestChain chain, String changes, long... weights) {
        String members = IntStream.range(0, weights.length)
                .mapToObj(index -> member(Person.values()[index], weights[index]))
                .collect(joining(","));
        Address wallet = chain.instantiate(OPERATOR, "wallet", "{'admins':['%s'],'mutable':true}", OPERATOR)
                .paying(1_000)
                .created();
        Address group = chain.instantiate(OPERATOR, "membership", "{'admin':'%s','members':[%s]}", OPERATOR, members)
                .created();
        Address vote = instantiateVote(chain, group, wallet, changes).created();
        chain.execute(OPERATOR, wallet, "{'update_admins':{'admins':['%s','%s']}}", vote, OPERATOR)
                .succeeds();
        return new Dao(chain, wallet, group, vote);
    }

    static Call instantiateVote(TestChain chain, Object group, Address wallet, String changes) {
        ObjectNode message =
                settings(changes).put("group_addr", group.toString()).put("wallet_addr", wallet.toString());
        return chain.instantiate(OPERATOR, "vote", "%s", message);
    }

    static ObjectNode settings(String changes) {
        return ((ObjectNode) tree(PLAIN_SETTINGS)).setAll((ObjectNode) tree("{%s}", changes));
    }

    static String member(Object address, Object weight) {
        return "{'addr':'%s','weight':%s}".formatted(address, weight);
    }

    static String send(Object recipient, long amount) {
        return "{'bank':{'send':{'to_address':'%s','amount':[{'denom':'ucau','amount':'%s'}]}}}"
                .formatted(recipient, amount);
    }

    static String callOf(Object contract, String message, Object... values) {
        return "{'wasm':{'execute':{'contract_addr':'%s','msg':'%s','funds':[]}}}"
                .formatted(contract, base64(message, values));
    }

    /** Proposes to pay the payee 100 ucau. */
    Call propose(Person proposer) {
        return propose(proposer, send(PAYEE, 100));
    }

    Call propose(Person proposer, String messages) {
        return chain.execute(proposer, vote, "{'propose':{'title':'Pay','description':'Why','msgs':[%s]}}", messages);
    }

    Call proposeUntil(Person proposer, String latest) {
        return chain.execute(proposer, vote, "{'propose':{'title':'','description':'','msgs':[],'latest':%s}}", latest);
    }

    Call cast(Person voter, int id, String choice) {
        return chain.execute(voter, vote, "{'vote':{'proposal_id':%s,'vote':'%s'}}", id, choice);
    }

    Call execute(Person sender, int id) {
        return chain.execute(sender, vote, "{'execute':{'proposal_id':%s}}", id);
    }

    Call close(Person sender, int id) {
        return chain.execute(sender, vote, "{'close':{'proposal_id':%s}}", id);
    }

    Call reconfigure(String changes) {
        return chain.execute(
                OPERATOR, wallet, "{'execute':{'msgs':[%s]}}", callOf(vote, "{'update_config':%s}", settings(changes)));
    }

    void setWeight(Object address, long weight) {
        chain.execute(OPERATOR, group, "{'update_members':{'remove':[],'add':[%s]}}", member(address, weight))
                .succeeds();
    }

    void remove(Person member) {
        chain.execute(OPERATOR, group, "{'update_members':{'remove':['%s'],'add':[]}}", member)
                .succeeds();
    }

    void endVoting() {
        chain.sandbox().advanceClock(PERIOD);
    }

    JsonNode proposal(int id) {
        return chain.ask(vote, "{'proposal':{'proposal_id':%s}}", id).value();
    }

    String status(int id) {
        return proposal(id).get("status").asText();
    }

    /** The proposal as it lies under cw3's key, for an id below 128. */
    JsonNode stored(int id) {
        return chain.raw(vote, "\0\11proposals\0\0\0\0\0\0\0" + (char) id);
    }
}
