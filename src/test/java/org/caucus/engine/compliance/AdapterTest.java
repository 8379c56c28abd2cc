package org.caucus.engine.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.time.Duration;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.HexAddress;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.compliance.VerificationDetails;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.protocol.compliance.ProofRequest;
import org.caucus.wallet.decode.ChainLookup;
import org.caucus.wallet.decode.Lookup;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.junit.jupiter.api.Test;

class AdapterTest extends ComplianceScenario {

    /** That of the private key 1. */
    private static final Address USER =
            Address.of("caucus", HexAddress.parse("0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf"));

    @Test
    void signerIsVerifiedAsHumanOnTheExamplesTerms() {
        TxResult result = mark(ALICE, signedFor(issuer), USER).succeeds();

        assertThat(Call.eventsOf(result, "wasm-UserVerified").get(0).value("user"))
                .contains(USER.toString());
        assertThat(verification(heldBy(USER, false).get(0).getVerificationId()))
                .isEqualTo(VerificationDetails.newBuilder()
                        .setTypeValue(4)
                        .setIssuerAddress(issuer.toString())
                        .setOriginChain("chain_1291-1")
                        .setIssuanceTimestamp((int) now())
                        .setOriginalData(Bytes.fromHex("01"))
                        .setSchema("WorldcoinV1")
                        .setIssuerVerificationId("n1")
                        .setVersion(1)
                        .build());
        chain.ask(issuer, "{'recover_signer':{'signature':'%s'}}", signedFor(issuer))
                .answers("'%s'", USER);
    }

    @Test
    void signatureAndNullifierCanBeUsedAgain() {
        mark(ALICE, signedFor(issuer), USER).succeeds();
        chain.pass(Duration.ofMinutes(1));
        mark(ALICE, signedFor(issuer), USER).succeeds();

        assertThat(heldBy(USER, false)).hasSize(2);
    }

    @Test
    void signatureForAnotherAdapterVerifiesAStrangerUnlessAUserIsExpected() {
        String foreign = signedFor(TestChain.nobody(1));

        mark(ALICE, foreign, USER).fails("The signature is not that of " + USER);
        chain.execute(
                        ALICE,
                        issuer,
                        "{'mark_as_verified':{'signature':'%s','proof_data':'AQ==','nullifier_hash':''}}",
                        foreign)
                .succeeds();
        assertThat(allVerifications()).hasSize(1);
        assertThat(heldBy(USER, false)).isEmpty();
    }

    @Test
    void everyExecuteIsForTheOwnerOnly() {
        String id = Bytes.base64(idOf(issue(issuer, BOB, 1, 0)));
        MsgExecuteContract issuing =
                (MsgExecuteContract) issue(issuer, BOB, 2, 0).messages().get(0);

        mark(OPERATOR, signedFor(issuer), USER).fails("Unauthorized");
        chain.call(OPERATOR, issuing.toBuilder().setSender(OPERATOR.toString()).build())
                .fails("Unauthorized");
        chain.execute(OPERATOR, issuer, "{'revoke':{'verification_id':'%s'}}", id)
                .fails("Unauthorized");
    }

    @Test
    void issuerRevokesOnlyItsOwnAndOnlyOnce() {
        ByteString id = idOf(issue(issuer, BOB, 1, 0));
        String revoke = "{'revoke':{'verification_id':'%s'}}".formatted(Bytes.base64(id));

        chain.execute(ALICE, newIssuer(), revoke).fails("another issuer's");
        chain.execute(ALICE, issuer, revoke).succeeds();
        assertThat(verification(id).getIsRevoked()).isTrue();
        chain.execute(ALICE, issuer, revoke).fails("revoked already");
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        mark(ALICE, "AAAA", USER).fails("A signature holds 65 bytes");
        issue(issuer, BOB, 1, 4_294_967_296L).fails("from 0 to 4294967295");
        issue(issuer, TestChain.FOREIGN, 1, 0).fails("another chain");
        issue(issuer, BOB, 1, 0).paying(1).fails("takes no funds");
        setStatus(OPERATOR, issuer, false).succeeds();
        mark(ALICE, signedFor(issuer), USER).fails("no operator has verified");
    }

    @Test
    void walletKnowsAnAdapterByItsCodeAndNotByItsName() {
        Address pretender = walletIssuer();
        chain.importState(pretender, "contract_info", "{'contract':'caucus:compliance_adapter','version':'1.0.0'}");
        ChainLookup lookup = new ChainLookup("caucus-sandbox", new Node(chain.sandbox()), Hosts.NONE);

        assertThat(lookup.contract(issuer)).map(Lookup.Contract::kind).contains(ContractKind.ADAPTER);
        assertThat(lookup.contract(pretender)).isEmpty();
    }

    private static String signedFor(Address adapter) {
        return Bytes.base64(
                new ProofRequest("World Coin Adapter", "1", Uint64.of(1291), adapter, "World Coin Verification")
                        .sign(BigInteger.ONE));
    }

    private Call mark(Person sender, String signature, Address expected) {
        return chain.execute(
                sender,
                issuer,
                "{'mark_as_verified':{'signature':'%s','proof_data':'AQ==','nullifier_hash':'n1','expected_user':'%s'}}",
                signature,
                expected);
    }
}
