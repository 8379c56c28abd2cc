package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.CosmJsVectors;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class KeyAccountContractTest {
    private static final List<JsonNode> VECTORS =
            CosmJsVectors.section("signatures").toList();

    /** The vector whose data is a payment of 7 ucau to Alice. */
    private static final int PAYMENT = 3;

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Address account = chain.instantiate(
                    BOB, "cw82_key_account", "{'pub_key':'%s'}", field(0, "publicKey"))
            .paying(100)
            .created();

    @Test
    void signaturesAreCheckedOverThePlainDataByPosition() {
        chain.ask(account, "{'pub_key':{}}").answers("'%s'", field(0, "publicKey"));
        chain.ask(
                        account,
                        "{'valid_signature':{'data':'%s','signature':'%s','payload':null}}",
                        field(1, "data"),
                        field(1, "plain"))
                .answers("{'is_valid':true}");
        chain.ask(
                        account,
                        "{'valid_signatures':{'data':['%1$s','%1$s','%1$s',''],'signatures':['%2$s','%3$s','AAAA','%4$s']}}",
                        field(0, "data"),
                        field(0, "plain"),
                        field(0, "adr036"),
                        field(2, "plain"))
                .answers("{'are_valid':[true,false,false,true]}");
    }

    @Test
    void listsOfUnequalLengthAndAMalformedKeyAreErrors() {
        chain.ask(account, "{'valid_signatures':{'data':[''],'signatures':[]}}").fails("equal length");
        chain.instantiate(BOB, "cw82_key_account", "{'pub_key':'AAAA'}").fails("33 bytes");
    }

    @Test
    void anyoneRunsWhatTheKeyHasSignedAndNothingElse() {
        String signed = wrapped(7);
        String forged = wrapped(70);
        long before = chain.balance(ALICE);

        chain.ask(account, "{'can_execute':{'sender':'','msg':%s}}", signed).answers("{'can_execute':true}");
        chain.ask(account, "{'can_execute':{'sender':'','msg':%s}}", forged).answers("{'can_execute':false}");
        chain.ask(account, "{'can_execute':{'sender':'','msg':%s}}", TbaScenario.payment(ALICE, 7))
                .answers("{'can_execute':false}");
        chain.execute(BOB, account, "{'execute':{'msgs':[%s,%s]}}", signed, forged)
                .fails("Invalid signature");
        chain.execute(BOB, account, "{'execute':{'msgs':[%s]}}", signed).succeeds();

        assertThat(chain.balance(ALICE)).isEqualTo(before + 7);
    }

    private static String wrapped(long ucau) {
        return "{'custom':{'msg':%s,'signed_hash':'%s'}}"
                .formatted(TbaScenario.payment(ALICE, ucau), field(PAYMENT, "plain"));
    }

    private static String field(int vector, String name) {
        return Bytes.base64(CosmJsVectors.bytes(VECTORS.get(vector).get(name)));
    }
}
