package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.Sandbox;
import org.caucus.engine.core.ChainSpec;
import org.caucus.rpc.server.RpcServer;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.notary.Claim;
import org.caucus.wallet.notary.Credential;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotaryWindowTest {

    private static final String PRIVATE = "1971-03-14";

    /** Their boxes come first, and cannot be clicked. */
    private static final int REQUIRED_CLAIMS = 5;

    @TempDir
    Path folder;

    private TestHome home;
    private Identity chair;
    private Identity supplier;
    private Identity treasurer;
    private Account account;
    private Path invoice;
    private Path credential;

    @BeforeEach
    void setUpTheAccount() {
        home = new TestHome(folder.resolve("chair"));
        chair = home.fundedKey("chair");
        supplier = home.fundedKey("supplier");
        treasurer = home.fundedKey("treasurer");
        account = home.account("Treasury", TestHome.votesNeeded(2), chair, treasurer);
        invoice = folder.resolve("invoice.json");
        credential = folder.resolve("supplier.sd-jwt");
    }

    @AfterEach
    void closeTheHome() {
        home.close();
    }

    @Test
    void verifiedSuppliersInvoiceIsPaidOnceAndASecondPaymentIsFlaggedInAnotherHome() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            verifyTheSupplier(user);
            setUpTheNotary(user);
            issueACredential(user, "supplier");
            makeTheInvoice(user);
            notarise(user, "supplier");
            user.sees("#checked", "It is notarised as an invoice");
            user.sees("#checked", "country is \"DE\"");
            user.photograph("notary-checked");

            proposeThePayment(user);
            user.sees("#signing", "No earlier proposal of this account cites it");
            user.sees("#marks", "Valid\nRecipient supplier");
            user.photograph("notary-payment");
            user.sign();
            user.choose("#actor", "treasurer");
            user.click("#vote-yes");
            user.sign();
            user.click("#execute");
            user.sign();
            user.sees("#status", "Executed");

            proposeThePayment(user);
            user.sees("#signing", "Severe risk: Invoice cited before");
            user.sign();
            user.sees("#status", "Open");
        }
        assertThat(home.session().funds().balances(account.wallet()).amountOf("ucau"))
                .isEqualTo(880_000_000);

        try (Sandbox chain = Sandbox.open(chainFile(), ChainSpec.HOME, home.clock());
                RpcServer server = RpcServer.start(chain, 0);
                TestHome another = new TestHome(folder.resolve("treasurer"))) {
            join(another, server);
            try (WindowDriver user = new WindowDriver(another.caucus())) {
                user.click("#tab-proposals");
                user.sees("#risks", "Proposal 1, \"Pay the invoice for 120.00 EUR\", which is executed");
                user.sees("#actions", "Owner: " + supplier.address());
                user.photograph("notary-duplicate");
                user.sees("#nfts", "NFTs");
                user.click("#notary");
                user.sees("#infos", "NotaryInfo 1");
            }
        }
    }

    @Test
    void accountNotarisesByProposalAndTheAdminRevokesItsCredential() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("#balances", "CAU");
            setUpTheNotary(user);
            issueACredential(user, "Treasury");
            makeTheInvoice(user);
            notarise(user, "Treasury, by a proposal");
            user.sees("#actions", "city: \"Bonn\"");
            user.sees("#effects", "it would succeed");

            user.click("#notary");
            user.click("#routes #change");
            user.fill("#revoke", "1");
            user.photograph("notary-route-change");
            user.press(KeyCode.ENTER);
            user.sign();
            user.sees("#routes", "revoked: 1");
            user.click("#infos #change");
            user.photograph("notary-info-change");
            user.fill("#admin", "treasurer");
            user.click("#hand-over");
            user.sign();
            user.sees("#infos", treasurer.address().toString());
        }
        assertThat(home.session().proposals().effects(account, Uint64.ONE).summary())
                .contains("IdxRevoked");
    }

    @Test
    void ownerUpdatesAnInvoiceUnderANotaryInfoWithoutRoutes() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("#balances", "CAU");
            user.click("#notary");
            user.click("#new-info");
            user.choose("#sender", "chair");
            user.click("#review");
            user.sign();
            makeTheInvoice(user);
            user.click("#notarise");
            user.sees("#quote", "300 CAU");
            user.click("#review");
            user.sign();
            user.sees("#checked", "anyone can notarise anything");
            user.click("#update-invoice");
            user.choose("#sender", "supplier");
            user.choose("#invoice-status", "Matured");
            user.photograph("notary-update");
            user.click("#review");
            user.sign();
            user.sees("#checked", "Matured");
        }
    }

    @Test
    void authoritySetsARate() throws TimeoutException {
        home.session().sandbox().grantRole(SandboxControls.Role.NOTARY_AUTHORITY, chair.address());
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("#balances", "CAU");
            user.click("#notary");
            user.sees("#rates", "250 CAU");
            user.photograph("notary-rates");
            user.click("#rates #change");
            user.choose("#figure", "Value of 1 USD");
            user.fill("#figure-value", "0.9");
            user.photograph("notary-rate");
            user.click("#review");
            user.sign();
            user.sees("#rates", "0.9 EUR");
        }
    }

    @Test
    void presentationHoldsOnlyWhatIsTickedAndNeverReplacesItsCredential() throws TimeoutException {
        Path shown = folder.resolve("shown.sd-jwt");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("#balances", "CAU");
            user.click("#notary");
            issueACredential(user, "supplier");
            user.click("#present-credential");
            user.sees("Your credential");
            user.drop(credential);
            user.sees("#holder-claims", PRIVATE);
            user.click("#disclose", user.texts("#disclose").indexOf("city: \"Bonn\""));
            user.willPick(credential);
            user.click("#save");
            user.sees("is the credential itself");
            user.photograph("notary-present");
            user.willPick(shown);
            user.click("#save");
            user.sees("The presentation is in");
        }
        assertThat(Credential.read(shown).claims()).extracting(Claim::name).containsExactly("city");
        assertThat(Credential.read(credential).has("born")).isTrue();
    }

    private static void verifyTheSupplier(WindowDriver user) {
        IdentitySteps identity = new IdentitySteps(user);
        user.sees("#balances", "CAU");
        identity.appointInitialOperator("chair");
        identity.setUpIssuer("Acme Checks", "treasurer");
        identity.verifyIssuer("chair");
        identity.verify("supplier", "365d", "treasurer");
        identity.requireKyc();
    }

    private static void setUpTheNotary(WindowDriver user) {
        user.click("#notary");
        user.sees("There is none yet");
        user.photograph("notary-empty");
        user.click("#new-route");
        user.choose("#sender", "chair");
        user.click("#trust-sample");
        user.fill("#criteria", "country = DE");
        user.photograph("notary-route");
        user.click("#review");
        user.sign();
        user.sees("#routes", "known to everyone");
        user.click("#new-info");
        user.choose("#sender", "chair");
        user.fill("#caller-route", "1");
        user.photograph("notary-info");
        user.click("#review");
        user.sees("#signing", "That credential must name the sender");
        user.sign();
        user.sees("#infos", "NotaryInfo 1, for invoices");
    }

    private void issueACredential(WindowDriver user, String subject) {
        user.click("#issue-credential");
        user.fill("#claims", "country = DE\ncity = Bonn\nborn = " + PRIVATE);
        user.fill("#for-info", "1");
        user.fill("#subject", subject);
        user.photograph("notary-issue");
        user.willPick(credential);
        user.click("#save");
        user.sees("The test credential is in");
    }

    private void makeTheInvoice(WindowDriver user) {
        user.click("#new-invoice");
        user.fill("#invoice-amount", "120");
        user.fill("#due", "2027-01-31");
        user.fill("#owner", "supplier");
        user.fill("#invoice-number", "2027-17");
        user.photograph("notary-invoice");
        user.willPick(invoice);
        user.click("#save");
        user.sees("#checked", "300 CAU, which is burned");
    }

    private void notarise(WindowDriver user, String sender) {
        user.click("#notarise");
        user.sees("#quote", "120.00 EUR");
        user.choose("#sender", sender);
        user.drop(credential);
        user.sees("#caller-claims", PRIVATE);
        user.click("#disclose", user.texts("#disclose").indexOf("city: \"Bonn\"") - REQUIRED_CLAIMS);
        user.photograph("notary-notarise");
        user.click("#review");
        user.sees("#signing", "city: \"Bonn\"");
        assertThat(user.texts("#signing")).singleElement().asString().doesNotContain(PRIVATE);
        user.photograph("notary-review");
        user.sign();
    }

    private void proposeThePayment(WindowDriver user) {
        user.click("#notary");
        user.sees("Drop a file to check it");
        user.drop(invoice);
        user.click("#pay-invoice");
        user.fill("#amount", "120");
        user.choose("#proposer", "chair");
        user.photograph("notary-composer");
        user.click("#review");
        user.sees("#signing", "Amount: 120.00 EUR");
    }

    private Path chainFile() {
        return home.caucus().home().networkFolder(Network.SANDBOX).resolve("chain.db");
    }

    /** Another member's home, which knows nothing but the chain and the account's address. */
    private void join(TestHome another, RpcServer server) {
        Network sandbox = home.session().network();
        another.key("treasurer");
        another.caucus()
                .networks()
                .add(new Network(
                        "shared",
                        sandbox.chainId(),
                        List.of(server.uri().toString()),
                        sandbox.prefix(),
                        sandbox.gasPrice(),
                        sandbox.gasMargin(),
                        sandbox.tokens(),
                        sandbox.factory(),
                        Map.of(),
                        List.of()));
        another.caucus().session("shared").accounts().importAt("Treasury", account.wallet());
        another.caucus().preferences().update(preferences -> preferences.withLastNetwork("shared"));
    }
}
