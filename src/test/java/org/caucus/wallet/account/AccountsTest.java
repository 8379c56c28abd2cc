package org.caucus.wallet.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.VoteInstantiate;
import org.caucus.testing.TestHome;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.words.Fact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountsTest extends DaoScenario {
    @Test
    void predictedAddressesAreTheRealOnes() {
        AccountPlan plan = plan(2, seat(chair, 1), seat(treasurer, 1));
        Account predicted = session.accounts().predict(plan, chair.address());
        PreparedTx<Account> creation = session.accounts().create(plan, chair);

        assertThat(notes(creation, Note.Level.INFO))
                .anyMatch(note -> note.contains(predicted.wallet().toString()));
        assertThat(notes(creation, Note.Level.WARNING)).isEmpty();
        assertThat(session.accounts().book().all()).isEmpty();

        assertThat(home.submit(creation)).isEqualTo(predicted);
        assertThat(session.accounts().constitution(predicted).members())
                .containsExactlyInAnyOrder(seat(chair, 1), seat(treasurer, 1));
    }

    @Test
    void memberWhoCanSpendAloneIsWarnedOf() {
        assertThat(warningsOf(plan(2, seat(chair, 2), seat(treasurer, 1))))
                .containsExactly("chair can pass a proposal alone, and so spend everything.");
        assertThat(warningsOf(plan(1, seat(chair, 1), seat(treasurer, 1))))
                .containsExactly("Any one member can pass a proposal alone, and so spend everything.");
    }

    @Test
    void lowQuorumMakesASoleSpenderToo() {
        Settings settings = settingsWith("'threshold': {'threshold_quorum': {'threshold': '0.6', 'quorum': '0.3'}}");
        Constitution constitution =
                new Constitution(List.of(seat(chair, 1), seat(treasurer, 1), seat(secretary, 1)), settings);

        assertThat(constitution.soleDeciders()).hasSize(3);
    }

    @Test
    void accountThatCouldNeverDecideIsNotCreated() {
        assertRefused(() -> warningsOf(plan(3, seat(chair, 1), seat(treasurer, 1))))
                .hasMessageContaining("no proposal could ever pass");
        assertRefused(() -> warningsOf(plan(0, seat(chair, 1)))).hasMessageContaining("at least 1 vote");
        assertRefused(() -> warningsOf(plan(1, seat(chair, 0)))).hasMessageContaining("must have a vote");
        assertRefused(() -> warningsOf(plan(1, seat(chair, 1), seat(chair, 2)))).hasMessageContaining("listed twice");
        assertRefused(() -> warningsOf(
                        plan(1, seat(chair, Long.MAX_VALUE), seat(treasurer, Long.MAX_VALUE), seat(secretary, 2))))
                .hasMessageContaining("more than a contract can count");
    }

    @Test
    void creatorWhoIsNoMemberIsToldSo() {
        assertThat(notes(session.accounts().create(plan(1, seat(treasurer, 1)), chair), Note.Level.INFO))
                .anyMatch(note -> note.startsWith("chair pays the fee but is not a member"));
    }

    @Test
    void nameIsUsedOnceEvenWhenTwoCreationsRace() {
        PreparedTx<Account> slower = session.accounts().create(plan(1, seat(chair, 1)), secretary);
        twoOfThree();

        assertRefused(() -> warningsOf(plan(1, seat(chair, 1)))).hasMessageContaining("named Treasury already");
        assertThat(home.submit(slower).name()).isEqualTo("Treasury 2");
    }

    @Test
    void wholeAccountIsImportedFromItsWalletVoteOrMembership() {
        Account account = twoOfThree();

        for (Address address : List.of(account.wallet(), account.vote(), account.membership())) {
            session.accounts().book().forget(account);
            assertThat(session.accounts().importAt("Treasury", address)).isEqualTo(account);
        }
        assertRefused(() -> session.accounts().importAt("Twin", account.vote()))
                .hasMessageContaining("already, as Treasury");
    }

    @Test
    void addressOfAnythingElseIsNotImported() {
        for (Address address : List.of(chair.address(), session.network().factory(), newToken())) {
            assertRefused(() -> session.accounts().importAt("Other", address))
                    .hasMessageContaining("is not the Wallet, Vote or Membership");
        }
    }

    @Test
    void voteContractThatOnlyClaimsAWalletIsNotImported() {
        Account account = twoOfThree();
        VoteInstantiate claim =
                VoteInstantiate.of(account.membership(), account.wallet(), null, TestHome.votesNeeded(1));
        Address impostor = instantiate("vote", claim);

        assertRefused(() -> session.accounts().importAt("Impostor", impostor))
                .hasMessageContaining("has no power over it");
    }

    @Test
    void accountsFileOfVersionOneStillOpens() throws IOException {
        try (InputStream old = getClass().getResourceAsStream("accounts-v1.json")) {
            Files.copy(old, home.caucus().home().networkFolder("sandbox").resolve("accounts.json"));
        }

        assertThat(session.accounts().book().find("treasury").contracts())
                .extracting(Fact::value)
                .containsExactly(
                        "Nomos Super Account",
                        "caucus1gxrfcy32m9hphhfhhnjms4lsc4z3pqm3dgz4l7y6th467eqm3ywqx74n4s",
                        "caucus1umq6cupw25zu8shhjrsrq93tsr6n9yfkhj264cmgumytevzq3tasqyyja2",
                        "caucus10fzrl3pyajkw9rjgllx0qqxhhvfs7wecyva4s5cc26l7ghyxklhqn78mz7",
                        "caucus1jc4yf629ppupms4ld3e954rpexdqyp3gnhkkl53hs0njwshs5htqqjlxhc");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": "caucus-acc                                         | is damaged
            {"format": "caucus-accounts", "version": 1, "content": {}}     | is damaged
            {"format": "caucus-accounts", "version": 2, "content": {}}     | newer Caucus
            {"format": "caucus-preferences", "version": 1, "content": {}}  | not a caucus-accounts file
            """)
    void accountsFileThatCannotBeReadIsNeverOverwritten(String content, String reason) throws IOException {
        Account account = twoOfThree();
        Path file =
                Files.writeString(home.caucus().home().networkFolder("sandbox").resolve("accounts.json"), content);

        assertRefused(() -> session.accounts().book().forget(account)).hasMessageContaining(reason);
        assertThat(file).hasContent(content);
    }

    @Test
    void nameSpelledLikeAnAddressDivertsNoPayment() {
        home.account(RECIPIENT.toString(), TestHome.votesNeeded(1), chair);

        assertThat(session.labels().resolve(session.network(), RECIPIENT.toString()))
                .isEqualTo(RECIPIENT);
    }

    @Test
    void nameOfBothAKeyAndAnAccountIsAmbiguous() {
        home.account("Chair", TestHome.votesNeeded(1), chair);

        assertThatThrownBy(() -> session.labels().resolve(session.network(), "chair"))
                .hasMessageContaining("both have this name");
    }

    private List<String> warningsOf(AccountPlan plan) {
        return notes(session.accounts().create(plan, chair), Note.Level.WARNING);
    }

    private AccountPlan plan(int votes, Member... members) {
        return AccountPlan.of(
                session.network(), "Treasury", new Constitution(List.of(members), TestHome.votesNeeded(votes)));
    }
}
