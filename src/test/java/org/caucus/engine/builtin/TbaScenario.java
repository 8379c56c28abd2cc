package org.caucus.engine.builtin;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;

/** A registry of the operator's with Dave as its manager, and the NFTs a1 and a2 of "apes", which Alice holds. */
abstract class TbaScenario {
    static final String NATIVE = "{'credentials':[],'use_native':true}";
    static final String A1 = token("a1");

    @AutoClose
    final TestChain chain = new TestChain();

    final long code = chain.codeId("tba_account");
    Address registry;

    @BeforeEach
    void startRegistry() {
        NftDao.createCollection(chain, Person.ALICE, "a1", "a2");
        registry = chain.instantiate(
                        Person.OPERATOR,
                        "tba_registry",
                        "{'params':{'allowed_code_ids':[%s],'creation_fees':[],'managers':['%s']}}",
                        code,
                        Person.DAVE)
                .created();
    }

    static String token(String id) {
        return "{'collection':'apes','id':'%s'}".formatted(id);
    }

    /** The further fields each follow a comma. */
    Call order(Person sender, String verb, String token, String further) {
        return chain.execute(
                sender,
                registry,
                "{'%s_account':{'code_id':%s,'chain_id':'caucus-sandbox','account_data':{'token_info':%s,'credential_data':%s%s}}}",
                verb,
                code,
                token,
                NATIVE,
                further);
    }

    Call create(Person sender, String id) {
        return order(sender, "create", token(id), "");
    }

    /** With the old data, in the envelope of that name. */
    Call createWithKey(String envelope, String id) {
        return chain.execute(
                Person.ALICE,
                registry,
                "{'create_account':{'code_id':%s,'chain_id':'caucus-sandbox','%s':{'token_info':%s,'pubkey':'%s'}}}",
                code,
                envelope,
                token(id),
                Bytes.base64(Person.ALICE.publicKey().bytes()));
    }

    Call takeOver(Person sender) {
        return chain.execute(
                sender, registry, "{'update_account_ownership':{'token_info':%s,'new_account_data':%s}}", A1, NATIVE);
    }

    void give(Person from, Object to, String id) {
        new NftDao(chain, registry).transfer(from, to, id).succeeds();
    }

    static String payment(Object recipient, long ucau) {
        return "{'bank':{'send':{'to_address':'%s','amount':[{'denom':'ucau','amount':'%s'}]}}}"
                .formatted(recipient, ucau);
    }

    /** What a contract stores under CW22's key, which is spelled out here from the standard. */
    String declared(Address contract, String name) {
        return chain.raw(contract, "\0\u0014supported_interfaces" + name).asText();
    }
}
