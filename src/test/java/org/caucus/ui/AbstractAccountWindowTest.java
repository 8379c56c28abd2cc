package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.Person;
import org.caucus.keys.KnownKeys;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Status;
import org.caucus.testing.TestHome;
import org.caucus.wallet.abstractaccount.AbstractAccounts;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AbstractAccountWindowTest {

    private static final Address RECIPIENT = Address.parse(KnownKeys.ADDRESS);

    @TempDir
    Path folder;

    private TestHome home;
    private TestHome treasurers;
    private Identity chair;

    @BeforeEach
    void setUpTheHomes() {
        home = new TestHome(folder.resolve("chair"));
        treasurers = new TestHome(folder.resolve("treasurer"));
        chair = home.fundedKey("chair");
    }

    @AfterEach
    void closeTheHomes() {
        Stream.of(home, treasurers).forEach(TestHome::close);
    }

    @Test
    void accountIsRegisteredAtItsPredictedAddressAndVotes() throws TimeoutException {
        Address predicted = DerivedAddresses.predictableContract(
                Bytes.sha256(Bytes.utf8("caucus:key_proxy")), chair.address(), Bytes.utf8("seat"));
        Account account = proposing(predicted);

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            openAbstractAccounts(user);
            user.click("#new-abstract-account");
            user.fill("#abstract-name", "delegate");
            user.click("#use-key");
            user.fill("#funds", "5 CAU");
            user.fill("#salt", "seat");
            user.sees("#predicted", predicted.toString());
            user.photograph("abstract-new");
            user.click("#review");
            user.sees("#signing", "Register the abstract account delegate (" + predicted + ")");
            user.photograph("abstract-review");
            user.sign();
            user.sees("#abstract-accounts", predicted.toString());
            user.click("#keys");
            user.sees("Abstract account, signed for by one key");
            user.photograph("abstract-keys");
            user.click("#remove", 1);
            user.click("#confirm");
            user.sees("delegate is removed");
            user.click("#open-abstract-accounts");
            user.fill("#abstract-name", "delegate");
            user.fill("#abstract-address", predicted.toString());
            user.click("#add-abstract-account");
            user.sees("#abstract-accounts", "Signs here");

            voteYes(user, "delegate");
            user.sees("#signing", "Here it signs with chair");
            user.sign();
            user.sees("#status", "Ready to execute");
        }

        assertThat(home.session().proposals().detail(account, Uint64.ONE).ballots())
                .extracting(Ballot::voter)
                .contains(predicted);
    }

    @Test
    void twoOfThreeVotesByFilesFromTwoHomes() throws TimeoutException {
        String treasurer = Bytes.base64(
                treasurers.key("treasurer").publicKey().orElseThrow().bytes());
        AbstractAccounts accounts = home.session().abstractAccounts();
        Account account = proposing(accounts.site(chair.address(), accounts.codeOf(BuiltinProxy.THRESHOLD), "")
                .address());
        treasurers.restart();

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            registerTheBoard(user, treasurer);
            voteYes(user, "board");
            user.readsToTheEnd();
            assertThat(user.shows("#sign")).isFalse();
            user.photograph("abstract-export");
            user.willPick(folder.resolve("request.json"));
            user.click("#export-request");
            user.click("#review-request");
            user.willPick(folder.resolve("chair.json"));
            user.sign();
            user.sees("#verdict", "Partly signed");
            user.sees("#send-all", "Keep the signatures");
            user.click("#send-all");
            user.sees("#outstanding", "Signed by chair. 1 more signature is needed");
            assertThat(user.shows("#send-all")).isFalse();
            user.photograph("abstract-partial");
        }
        home.restart();

        try (WindowDriver user = new WindowDriver(treasurers.caucus())) {
            user.sees("Welcome to Caucus");
            user.drop(folder.resolve("request.json"));
            user.click("#review-request");
            user.sees("#signing", "Send 120 CAU (120000000ucau) to " + RECIPIENT);
            user.fill("#password", TestHome.PASSWORD);
            user.readsToTheEnd();
            user.photograph("abstract-cosign");
            user.willPick(folder.resolve("treasurer.json"));
            user.click("#sign");
            user.sees("to a machine that is online");

            user.drop(folder.resolve("chair.json"));
            user.sees("#opened-files", "1 more signature is needed");
            user.sees("#review-request", "Review and sign");
            user.photograph("abstract-pass-on");
        }

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("#balances", "CAU");
            user.drop(folder.resolve("treasurer.json"));
            user.sees("#verdict", "Ready to send");
            user.photograph("abstract-complete");
            user.click("#send-all");
            user.sees("#verdict", "Confirmed");
        }
        assertThat(home.session().proposals().find(account, Uint64.ONE).status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void changeGoesToGovernanceAsAFileOrToTheSuperAccountThatIsTheAuthority() throws TimeoutException {
        Account account = home.account("Treasury", TestHome.votesNeeded(1), chair);
        Path file = folder.resolve("proposal.json");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            openAbstractAccounts(user);
            user.click("#change-module");
            user.fill("#support", "4");
            user.fill("#title", "Allow code 4");
            user.fill("#summary", "It was audited.");
            user.fill("#deposit", "10 CAU");
            user.photograph("abstract-change");
            user.willPick(file);
            user.click("#save-proposal");
            user.sees("The proposal is in proposal.json");
            user.willPick(file);
            user.click("#submit-file");
            user.sees("#signing", "Allow code 4");
            user.photograph("abstract-gov-review");
            user.sign();
            user.sees("governance proposal 2");

            user.click("#network-sandbox");
            user.fill("#address", "Treasury");
            user.sees(account.wallet().toString());
            user.click("#grant-authority");
            user.sees("is now the abstractaccount module's authority");
            openAbstractAccounts(user);
            user.click("#change-module");
            user.sees("The module's authority is Treasury");
            user.fill("#actor-role", "validator");
            user.fill("#actor-address", "chair");
            user.click("#compose");
            user.sees("#composed", "1. Set an actor");
            user.photograph("abstract-composer");
            user.click("#review");
            user.sees("#signing", "the abstract accounts' actor \"validator\"");
            user.sign();
            user.click("#execute");
            user.sign();

            openAbstractAccounts(user);
            user.fill("#role", "validator");
            user.click("#look-up-role");
            user.sees("#holders", chair.address().toString());
        }
    }

    private static void registerTheBoard(WindowDriver user, String treasurer) {
        openAbstractAccounts(user);
        user.click("#new-abstract-account");
        user.fill("#abstract-name", "board");
        user.click("#proxy-several-keys");
        user.fill(
                "#proxy-keys",
                "chair\n" + treasurer + "\n"
                        + Bytes.base64(Person.DAVE.publicKey().bytes()));
        user.fill("#funds", "5 CAU");
        user.sees("#predicted", "caucus1");
        user.photograph("abstract-new-threshold");
        user.click("#review");
        user.sees("#signing", "Any 2 of these 3 keys can sign for it");
        user.sees("#signing", "Have each holder confirm");
        user.sign();
        user.sees("#abstract-accounts", "Signs by files");
        user.photograph("abstract-accounts");
    }

    /** An account of the chair and that address, in which the chair has proposed a payment. */
    private Account proposing(Address member) {
        Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, Identity.elsewhere(member));
        home.proposePayment(account, chair, RECIPIENT, "120CAU");
        return account;
    }

    private static void openAbstractAccounts(WindowDriver user) {
        user.click("#account");
        user.sees("#balances", "CAU");
        user.click("#keys");
        user.click("#open-abstract-accounts");
        user.sees("#module", "Supported codes");
    }

    private static void voteYes(WindowDriver user, String signer) {
        user.click("#account");
        user.click("#tab-proposals");
        user.choose("#actor", signer);
        user.click("#vote-yes");
    }
}
