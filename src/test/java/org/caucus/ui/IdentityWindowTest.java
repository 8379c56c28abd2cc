package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.concurrent.TimeoutException;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.HexAddress;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.testing.TestHome;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compliance.Compliance;
import org.caucus.wallet.identity.Verification;
import org.junit.jupiter.api.Test;

class IdentityWindowTest extends DaoScenario {

    @Test
    void verifiedSupplierAndAStrangerAreMarkedInTheReview() throws TimeoutException {
        twoOfThree();
        session.contacts().add("Supplier", RECIPIENT);
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            IdentitySteps identity = new IdentitySteps(user);
            user.sees("#balances", "CAU");
            identity.appointInitialOperator("chair");
            user.photograph("identity-operators");
            identity.setUpIssuer("Acme Checks", "secretary");
            user.sees("#issuers", "Not verified");
            identity.verifyIssuer("chair");
            user.photograph("identity-issuers");
            identity.verify("Supplier", "365d", "secretary");
            user.photograph("identity");
            identity.requireKyc();

            user.click("#account");
            user.click("#new-proposal");
            user.fill("#title", "Pay two bills");
            user.fill("#recipient", "Supplier");
            user.fill("#amount", "120");
            user.click("#kind-send");
            user.fill("#recipient", 1, "treasurer");
            user.fill("#amount", 1, "5");
            user.click("#review");
            user.sees("#marks", "Valid\nRecipient Supplier");
            user.sees("#marks", "Unverified\nRecipient treasurer");
            user.sees("#marks", "not a rule of the chain");
            user.sees("#risks", "Severe risk: Unverified recipient");
            user.photograph("identity-review");
            user.readsToTheEnd();
            assertThat(user.isDisabled("#sign")).isTrue();
            user.sign();
            user.sees("#status", "Open");

            identity.lookUp(HexAddress.checksummed(RECIPIENT.bytes()));
            user.click("#revoke-verification");
            identity.sendBy("secretary");
            user.sees("#signing", "Revoke the KYC verification of Supplier");
            user.sign();
            user.sees("#dossier", "Revoked");
            user.click("#account");
            user.click("#tab-proposals");
            user.sees("#marks", "Revoked\nRecipient Supplier");
            user.resize(1024, 700);
            user.photograph("identity-proposal");
        }
    }

    @Test
    void keySignsForAnIssuerWhoseOwnerIsAnAccountThatSubmitsByProposal() throws TimeoutException {
        Account account = home.account("Treasury", TestHome.votesNeeded(1), chair);
        session.sandbox().grantRole(SandboxControls.Role.COMPLIANCE_OPERATOR, account.wallet());
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            IdentitySteps identity = new IdentitySteps(user);
            user.sees("#balances", "CAU");
            identity.open("issuers");
            user.click("#set-up-issuer");
            user.click("#review");
            user.sees("Enter the issuer's name.");
            user.fill("#name", "Members' desk");
            user.sees("#sender", "Treasury, by a proposal");
            proposeAndExecute(user, "1. Set up an issuer");

            identity.open("issuers");
            user.sees("#issuers", "Verified");
            user.click("#prove");
            user.sees("Members' desk Verification");
            user.choose("#prover", "treasurer");
            user.click("#sign-proof");
            user.sees("#proof", "Ethereum-style address");
            user.photograph("identity-proof");
            user.click("#submit-proof");
            user.fill("#evidence", "Met in person");
            user.sees("#sender", "Treasury, by a proposal");
            proposeAndExecute(user, "1. Verify by signature");
        }
        Compliance compliance = session.compliance();
        Address signer = compliance
                .prove(
                        compliance.proofRequest(
                                compliance.register().issuers().get(0).address()),
                        treasurer)
                .user();
        assertThat(compliance.register().verifications(signer))
                .extracting(Verification::kind, Verification::status)
                .containsExactly(tuple(VerificationKind.HUMANITY, Verification.Status.VALID));
    }

    private static void proposeAndExecute(WindowDriver user, String action) {
        user.click("#review");
        user.sees("#composed", action);
        user.photograph("identity-composer");
        user.click("#review");
        user.sign();
        user.click("#execute");
        user.sign();
        user.sees("#status", "Executed");
    }
}
