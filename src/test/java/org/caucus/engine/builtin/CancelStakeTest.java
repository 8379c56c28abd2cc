package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;

import java.util.Locale;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The operator is the DAO. */
class CancelStakeTest {

    @AutoClose
    private final TestChain chain = new TestChain();

    private NftDao nfts;

    @BeforeEach
    void create() {
        NftDao.createCollection(chain, ALICE, "1", "2");
        nfts = NftDao.of(chain, "");
    }

    /** A prepared token was prepared by Alice. No owner means the contract. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # sender | owner | prepared | recipient | owner after
            OPERATOR |       | true     | CAROL     | CAROL
            OPERATOR |       | false    | CAROL     | CAROL
            OPERATOR |       | true     |           | ALICE
            OPERATOR | BOB   | true     | CAROL     | BOB
            OPERATOR | BOB   | false    |           | BOB
            ALICE    |       | true     | CAROL     | ALICE
            ALICE    | ALICE | true     |           | ALICE
            BOB      | BOB   | true     |           | BOB
            BOB      | BOB   | false    | CAROL     | BOB
            ALICE    | BOB   | true     |           | BOB
            """)
    void allowedCancelDeletesThePreparation(
            Person sender, Person owner, boolean prepared, Person recipient, Person ownerAfter) {
        arrange(owner, prepared);

        cancel(sender, recipient, "1")
                .reports(
                        "action=cancel_stake sender=%s token_ids=1 recipient=%s",
                        sender, recipient == null ? "_none" : recipient);

        assertThat(nfts.owner("1")).isEqualTo(ownerAfter.toString());
        nfts.transfer(ownerAfter, nfts.staking(), "1").succeeds();
        nfts.confirm(ALICE, "1").fails("StakeMustBePrepared");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # sender | owner | prepared | error
            OPERATOR |       | false    | NoRecipient: Recipient must be set when the DAO is cancelling a stake that was not prepared
            ALICE    |       | false    | NotPreparerNorOwner: Only the owner or preparer
            BOB      |       | true     | NotPreparerNorOwner: Only the owner or preparer
            ALICE    | BOB   | false    | NotPreparerNorOwner: Only the owner or preparer
            CAROL    | BOB   | true     | NotPreparerNorOwner: Only the owner or preparer
            """)
    void otherCancelsAreRefused(Person sender, Person owner, boolean prepared, String error) {
        arrange(owner, prepared);

        cancel(sender, null, "1").fails(error);
    }

    @Test
    void oneFailureOrARepeatFailsAll() {
        arrange(null, true);
        nfts.transfer(ALICE, BOB, "2").succeeds();

        cancel(ALICE, null, "1", "2").fails("NotPreparerNorOwner");
        cancel(ALICE, null, "1", "none").fails("codespace: onft, code: 7");
        cancel(ALICE, null, "1", "1").fails("unauthorized address");

        nfts.confirm(ALICE, "1").succeeds();
    }

    @Test
    void daoCanSendAwayAStakedTokenWhoseStakerKeepsTheVote() {
        nfts.stake(ALICE, "1").succeeds();
        cancel(ALICE, null, "1").fails("NotPreparerNorOwner");

        cancel(OPERATOR, BOB, "1").succeeds();

        assertThat(nfts.owner("1")).isEqualTo(BOB.toString());
        nfts.unstake(ALICE, "1").fails("unauthorized address");
        assertThat(nfts.ask("{'voting_power_at_height':{'address':'%s'}}", ALICE)
                        .all("power"))
                .containsExactly("1");
    }

    @Test
    void preparationOutlivesASale() {
        arrange(BOB, true);
        nfts.transfer(BOB, nfts.staking(), "1").succeeds();

        cancel(ALICE, null, "1").succeeds();

        assertThat(nfts.owner("1")).isEqualTo(ALICE.toString());
    }

    @Test
    void recipientIsCheckedOnlyByTheModule() {
        String cancel = "{'cancel_stake':{'token_ids':['1'],'recipient':'%s'}}";

        nfts.execute(ALICE, cancel, "nobody")
                .reports("action=cancel_stake sender=%s token_ids=1 recipient=nobody", ALICE);
        arrange(null, true);
        nfts.execute(OPERATOR, cancel, "nobody").fails("invalid recipient address");
        nfts.execute(OPERATOR, cancel, BOB.toString().toUpperCase(Locale.ROOT)).succeeds();

        assertThat(nfts.owner("1")).isEqualTo(BOB.toString());
    }

    private void arrange(Person owner, boolean prepared) {
        if (prepared) {
            nfts.prepare(ALICE, "1").succeeds();
        }
        nfts.transfer(ALICE, owner == null ? nfts.staking() : owner, "1").succeeds();
    }

    private Call cancel(Person sender, Person recipient, String... ids) {
        return nfts.execute(
                sender,
                "{'cancel_stake':{'token_ids':%s,'recipient':%s}}",
                NftDao.list(ids),
                recipient == null ? null : "'" + recipient + "'");
    }
}
