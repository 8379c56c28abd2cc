package org.caucus.engine.notary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.Literals.base64;
import static org.caucus.protocol.Literals.json;
import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.time.Instant;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.MsgExecuteContractResponse;
import org.caucus.engine.TestChain;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.contract.Env;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.store.MemoryStore;
import org.caucus.protocol.sdjwt.Credentials;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierContractTest extends NotaryChain {

    private static final String ADULT =
            "[{'attribute':'age','criterion':{'number':{'value':18,'operator':'greater_than'}}}]";
    private static final String UPDATE = "{'update':{'app_addr':'%s','route_id':%d,'route_criteria':%s}}";
    private static final String REVOKE =
            "{'update_revocation_list':{'app_addr':'%s','request':{'route_id':%d,'revoke':%s,'unrevoke':%s}}}";
    private static final ByteString AGE_30 = Bytes.utf8(Credentials.AGE_30);

    @BeforeEach
    void register() {
        registerRoutes();
    }

    @Test
    void queriesTellWhatWasRegistered() {
        chain.ask(verifier, "{'get_routes':{'app_addr':'%s'}}", OPERATOR).answers("[1,2]");
        chain.ask(verifier, "{'get_routes':{'app_addr':'%s'}}", BOB).answers("[]");
        chain.ask(verifier, "{'get_app_admin':{'app_addr':'%s'}}", OPERATOR).answers("'%s'", OPERATOR);
        chain.ask(verifier, "{'get_app_admin':{'app_addr':'%s'}}", BOB).fails("AppIsNotRegistered");
        chain.ask(verifier, "{'get_route_requirements':{'app_addr':'%s','route_id':1}}", OPERATOR)
                .answers("{'presentation_required':%s,'issuer_pubkeys':{'i':%s}}", SUPPLIERS, JWK);
        chain.ask(verifier, "{'get_route_requirements':{'app_addr':'%s','route_id':3}}", OPERATOR)
                .fails("RouteNotRegistered");
        assertThat(chain.ask(verifier, "{'get_route_verification_key':{'app_addr':'%s','route_id':1}}", OPERATOR)
                        .value())
                .map(JsonNode::textValue)
                .containsExactly(json(JWK).toStringUtf8());
    }

    @Test
    void firstToRegisterAnAddressIsItsAdmin() {
        String register = "{'register':{'app_addr':'%s','requests':[{'route_id':1,'requirements':%s}]}}";

        chain.execute(BOB, verifier, register, OPERATOR, requirements(JWK, "[]"))
                .fails("AppAlreadyRegistered");
        chain.execute(BOB, verifier, register, CAROL, requirements(JWK, "[]")).succeeds();

        chain.ask(verifier, "{'get_app_admin':{'app_addr':'%s'}}", CAROL).answers("'%s'", BOB);
    }

    @Test
    void onlyTheAdminChangesAnApplication() {
        chain.execute(BOB, verifier, UPDATE, OPERATOR, 1, null).fails("UnauthorisedCaller");
        chain.execute(BOB, verifier, REVOKE, OPERATOR, 1, "[]", "[13]").fails("UnauthorisedCaller");
        chain.execute(BOB, verifier, "{'deregister':{'app_addr':'%s'}}", OPERATOR)
                .fails("UnauthorisedCaller");
        chain.execute(BOB, verifier, UPDATE, BOB, 1, null).fails("AppIsNotRegistered");

        chain.execute(OPERATOR, verifier, "{'deregister':{'app_addr':'%s'}}", OPERATOR)
                .succeeds();

        chain.ask(verifier, "{'get_routes':{'app_addr':'%s'}}", OPERATOR).answers("[]");
        chain.ask(verifier, "{'get_app_admin':{'app_addr':'%s'}}", OPERATOR).fails("AppIsNotRegistered");
    }

    @Test
    void updateAddsReplacesAndDeletesAndTheLastDeletionDeregisters() {
        chain.execute(OPERATOR, verifier, UPDATE, OPERATOR, 300, requirements(JWK, ADULT))
                .succeeds();
        chain.execute(OPERATOR, verifier, UPDATE, OPERATOR, 1, requirements(JWK, ADULT))
                .succeeds();
        chain.execute(OPERATOR, verifier, UPDATE, OPERATOR, 2, null).succeeds();
        chain.execute(OPERATOR, verifier, UPDATE, OPERATOR, 2, null).fails("RouteNotRegistered");

        chain.ask(verifier, "{'get_routes':{'app_addr':'%s'}}", OPERATOR).answers("[1,300]");
        assertThat(verdict(1, AGE_30, "[]").path("success").asBoolean()).isTrue();

        chain.execute(OPERATOR, verifier, UPDATE, OPERATOR, 1, null).succeeds();
        chain.execute(OPERATOR, verifier, UPDATE, OPERATOR, 300, null).succeeds();
        chain.ask(verifier, "{'get_app_admin':{'app_addr':'%s'}}", OPERATOR).fails("AppIsNotRegistered");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'kty':'RSA','n':'AQAB','e':'AQAB'} | UnsupportedKeyType
            {'kty':'OKP','crv':'X25519','x':'AA'} | UnsupportedKeyType
            {'kty':'OKP','crv':'Ed25519','x':'AA'} | not an Ed25519 public key
            {'kty':'OKP','crv':'Ed25519','x':'AQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA'} | not an Ed25519 public key
            {'kty':'OKP','crv':'Ed25519','x':'AA','d':'AA'} | holds a private key
            """)
    void unusableKeyIsRefused(String jwk, String words) {
        chain.execute(OPERATOR, verifier, UPDATE, OPERATOR, 3, requirements(jwk, "[]"))
                .fails(words);
    }

    @Test
    void keysAreNotFetchedFromCheqd() {
        chain.execute(
                        OPERATOR,
                        verifier,
                        UPDATE,
                        OPERATOR,
                        3,
                        requirements(JWK, "[]").replace("null", "'cheqd'"))
                .fails("UnsupportedSource");
    }

    @Test
    void revocationListAddsAndThenRemoves() {
        chain.execute(OPERATOR, verifier, REVOKE, OPERATOR, 1, "[7,7,8]", "[8,13]")
                .succeeds();
        chain.execute(OPERATOR, verifier, REVOKE, OPERATOR, 2, "[7]", "[]").fails("IDXNotInRequirement");

        chain.ask(verifier, "{'get_route_requirements':{'app_addr':'%s','route_id':1}}", OPERATOR)
                .answers("{'presentation_required':%s,'issuer_pubkeys':{'i':%s}}", SUPPLIERS.replace("13", "7"), JWK);
        assertThat(verdict(1, Credentials.recorded("caller"), "[]")
                        .path("error")
                        .asText())
                .startsWith("IdxRevoked");
        assertThat(verdict(1, Credentials.recorded("callerRevoked"), "[]")
                        .path("success")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void executedVerificationSucceedsEitherWayAndTellsWhich() {
        assertThat(verdict(2, AGE_30, ADULT))
                .isEqualTo(tree("{'success':true,'value':'%s','error':null}", base64("{'iss':'i','age':30}")));
        assertThat(verdict(2, AGE_30, ADULT.replace("18", "30")))
                .isEqualTo(
                        tree(
                                "{'success':false,'value':null,'error':'CriterionValueFailed: The claim age must be greater than 30.'}"));
        assertThat(verdict(1, AGE_30, ADULT.replace("18", "30")).path("error").asText())
                .contains("claim role");
        chain.execute(BOB, verifier, "{'verify':{'presentation':'','route_id':1}}")
                .fails("RouteNotRegistered: " + BOB);
    }

    @Test
    void lengthIsCheckedFirst() {
        assertThat(verdict(2, Bytes.utf8("x".repeat(30_001)), "[]")
                        .path("error")
                        .asText())
                .startsWith("PresentationTooLarge");
        assertThat(verdict(2, Bytes.utf8("x".repeat(30_000)), "[]")
                        .path("error")
                        .asText())
                .startsWith("PresentationMalformed");
    }

    @Test
    void anotherVerifierStartsWithItsOwnApplications() {
        Address own = chain.instantiate(
                        BOB,
                        "sdjwt_verifier",
                        "{'max_presentation_len':10,'init_registrations':[{'app_addr':'%s','app_admin':'%s','routes':[{'route_id':5,'requirements':%s}]}]}",
                        CAROL,
                        ALICE,
                        requirements(JWK, "[]"))
                .created();

        chain.ask(own, "{'get_routes':{'app_addr':'%s'}}", CAROL).answers("[5]");
        chain.ask(own, "{'get_app_admin':{'app_addr':'%s'}}", CAROL).answers("'%s'", ALICE);
    }

    /** No message of the sandbox leads to these two, so the contract is called directly. */
    @Test
    void chainRegistersAndUpdatesWithoutBeingTheAdmin() {
        Contract contract = new org.caucus.engine.builtin.verifier.VerifierContract();
        Env env = new Env(
                new BlockInfo(1, Instant.EPOCH),
                verifier,
                new MemoryStore(),
                null,
                "caucus-sandbox",
                new GasMeter(TestChain.GAS));

        contract.sudo(
                env,
                json(
                        "{'register':{'app_addr':'%s','app_admin':'%s','routes':[{'route_id':5,'requirements':%s}]}}",
                        CAROL, ALICE, requirements(JWK, "[]")));
        contract.sudo(env, json(UPDATE, CAROL, 4, requirements(JWK, ADULT)));

        assertThat(contract.query(env, json("{'get_routes':{'app_addr':'%s'}}", CAROL)))
                .isEqualTo(json("[4,5]"));
        assertThat(contract.query(env, json("{'get_app_admin':{'app_addr':'%s'}}", CAROL)))
                .isEqualTo(json("'%s'", ALICE));
    }

    private JsonNode verdict(int route, ByteString presentation, String additional) {
        TxResult result = chain.execute(
                        OPERATOR,
                        verifier,
                        "{'verify':{'presentation':'%s','route_id':%d,'additional_requirements':'%s'}}",
                        Bytes.base64(presentation),
                        route,
                        base64(additional))
                .succeeds();
        return tree(response(result, MsgExecuteContractResponse.parser()).getData());
    }
}
