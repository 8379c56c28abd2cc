package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.protocol.Literals.tree;

import org.caucus.cosmos.Address;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WalletContractTest {

    private static final String PAY = "{'execute':{'msgs':[%s]}}".formatted(Dao.send(Dao.PAYEE, 100));

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Address wallet = chain.instantiate(
                    BOB, "wallet", "{'admins':['%s'],'mutable':true,'sender':'%s'}", ALICE, BOB)
            .paying(1_000)
            .created();

    @Test
    void adminsKeepTheirOrderAndDuplicatesAndMayBeNone() {
        String twice = "{'admins':['%s','%s','%1$s'],'mutable':false}".formatted(BOB, ALICE);
        String none = "{'admins':[],'mutable':true}";

        chain.ask(chain.instantiate(BOB, "wallet", twice).created(), "{'admin_list':{}}")
                .answers(twice);
        chain.ask(chain.instantiate(BOB, "wallet", none).created(), "{'admin_list':{}}")
                .answers(none);
    }

    @Test
    void adminOfAnotherChainIsRefused() {
        chain.instantiate(BOB, "wallet", "{'admins':['%s'],'mutable':true}", TestChain.FOREIGN)
                .fails("another chain");
        chain.execute(ALICE, wallet, "{'update_admins':{'admins':['%s']}}", TestChain.FOREIGN)
                .fails("another chain");
    }

    @Test
    void adminSendsAsTheWallet() {
        chain.execute(ALICE, wallet, PAY).reports("action=execute");

        assertThat(chain.balance(Dao.PAYEE)).isEqualTo(100);
        assertThat(chain.balance(wallet)).isEqualTo(900);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'execute':{'msgs':[]}}", "{'update_admins':{'admins':[]}}", "{'freeze':{}}"})
    void whoeverAskedForTheAccountHasNoPowerOverIt(String message) {
        chain.execute(BOB, wallet, message).fails("Unauthorized");
    }

    @Test
    void updateReplacesTheAdmins() {
        chain.execute(ALICE, wallet, "{'update_admins':{'admins':['%s']}}", CAROL)
                .reports("action=update_admins");

        chain.execute(ALICE, wallet, PAY).fails("Unauthorized");
        chain.execute(CAROL, wallet, PAY).succeeds();
    }

    @Test
    void frozenWalletKeepsItsAdminsAndStillExecutes() {
        chain.execute(ALICE, wallet, "{'freeze':{}}").reports("action=freeze");

        chain.execute(ALICE, wallet, "{'update_admins':{'admins':[]}}").fails("Unauthorized");
        chain.execute(ALICE, wallet, "{'freeze':{}}").fails("Unauthorized");
        asWallet("{'update_admins':{'admins':[]}}").fails("Unauthorized");
        chain.execute(ALICE, wallet, PAY).succeeds();
        chain.ask(wallet, "{'admin_list':{}}").answers("{'admins':['%s'],'mutable':false}", ALICE);
    }

    @Test
    void walletMayChangeAndFreezeItselfButIsNotItsOwnAdmin() {
        asWallet("{'update_admins':{'admins':['%s','%s']}}".formatted(ALICE, BOB))
                .succeeds();
        asWallet("{'freeze':{}}").succeeds();
        asWallet(PAY).fails("Unauthorized");

        chain.ask(wallet, "{'admin_list':{}}").answers("{'admins':['%s','%s'],'mutable':false}", ALICE, BOB);
    }

    @Test
    void canExecuteLooksAtTheSenderOnly() {
        String query = "{'can_execute':{'sender':'%s','msg':%s}}";

        chain.ask(wallet, query, ALICE, Dao.send("nowhere", 5_000)).answers("{'can_execute':true}");
        chain.ask(wallet, query, BOB, Dao.send(BOB, 1)).answers("{'can_execute':false}");
        chain.ask(wallet, query, "nobody", Dao.send(BOB, 1)).answers("{'can_execute':false}");
    }

    @Test
    void unknownMessageOrFieldIsAParseError() {
        chain.execute(ALICE, wallet, "{'receive_ica_callback':{}}").fails("unknown variant `receive_ica_callback`");
        chain.execute(ALICE, wallet, "{'freeze':{'now':true}}").fails("unknown field `now`");
        chain.ask(wallet, "{'admins':{}}").fails("unknown variant `admins`");
    }

    @Test
    void adminsAndVersionLieUnderTheKeysOfCwPlus() {
        assertThat(chain.raw(wallet, "admin_list")).isEqualTo(tree("{'admins':['%s'],'mutable':true}", ALICE));
        assertThat(chain.raw(wallet, "contract_info"))
                .isEqualTo(tree("{'contract':'caucus:wallet','version':'2.0.0'}"));
    }

    private Call asWallet(String message) {
        return chain.execute(ALICE, wallet, "{'execute':{'msgs':[%s]}}", Dao.callOf(wallet, message));
    }
}
