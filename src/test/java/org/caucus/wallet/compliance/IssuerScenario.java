package org.caucus.wallet.compliance;

import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.decode.PaperChain;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.BeforeEach;

/** The chair is the initial operator, and owns the verified issuer "Acme". */
abstract class IssuerScenario extends DaoScenario {

    Compliance compliance;
    Address acme;

    @BeforeEach
    void setUpAcme() {
        compliance = session.compliance();
        session.sandbox().grantRole(SandboxControls.Role.COMPLIANCE_OPERATOR, chair.address());
        acme = setUp("Acme", chair);
    }

    Address setUp(String name, Identity owner) {
        return file(Errand.SET_UP_ISSUER.blank().with(Blanks.NAME, name), owner).issuer();
    }

    Filed file(Filing filing, Identity signer) {
        return home.submit(compliance.prepare(filing, signer));
    }

    Filing kyc(Object user, String expires) {
        return about(Errand.ISSUE_VERIFICATION)
                .with(Blanks.USER, user)
                .with(Blanks.TYPE, "kyc")
                .with(Blanks.EXPIRES, expires)
                .with(Blanks.EVIDENCE, "case 1");
    }

    Filing about(Errand errand) {
        return errand.blank().with(Blanks.ISSUER, acme);
    }

    static Filing revoking(Filed issued) {
        return Errand.REVOKE_VERIFICATION.blank().with(Blanks.ID, Bytes.base64(issued.verificationId()));
    }

    static String words(PreparedTx<?> prepared) {
        return String.join("\n", PaperChain.lines(prepared.review().actions()));
    }
}
