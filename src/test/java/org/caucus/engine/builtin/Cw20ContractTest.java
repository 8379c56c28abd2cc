package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.Literals.json;
import static org.caucus.protocol.Literals.tree;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Cw20ContractTest {

    private static final String TOKEN = """
            {'name':'Token','symbol':'TOK','decimals':6,'initial_balances':[{'address':'%s','amount':'100'}],
             'mint':{'minter':'%s','cap':'150'}}""".formatted(ALICE, OPERATOR);
    private static final String INCREASE = "{'increase_allowance':{'spender':'%s','amount':'%s','expires':%s}}";
    private static final String DRAW = "{'transfer_from':{'owner':'%s','recipient':'%s','amount':'%s'}}";

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Address token = chain.instantiate(ALICE, "cw20", TOKEN).created();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'Token' | 'To' | Generic error: Name is not in the expected format (3-50 UTF-8 bytes)
            'TOK' | 'T0K' | Generic error: Ticker symbol is not in expected format
            'decimals':6 | 'decimals':19 | Generic error: Decimals must not exceed 18
            'decimals':6 | 'decimals':256 | Error parsing into type
            '150' | '99' | Generic error: Initial supply greater than cap
            """)
    void badTokenIsRefused(String good, String bad, String error) {
        chain.instantiate(ALICE, "cw20", TOKEN.replace(good, bad)).fails(error);
    }

    @Test
    void ofTwoFaultsTheOneThatCw20BaseFindsFirstIsTold() {
        String foreign = TestChain.FOREIGN;
        String most = "340282366920938463463374607431768211455";
        chain.execute(ALICE, token, INCREASE, BOB, 1, null).succeeds();

        chain.execute(BOB, token, "{'transfer':{'recipient':'%s','amount':'1'}}", foreign)
                .fails("another chain");
        chain.execute(OPERATOR, token, DRAW, ALICE, foreign, 1).fails("another chain");
        chain.execute(OPERATOR, token, "{'mint':{'recipient':'%s','amount':'51'}}", foreign)
                .fails("exceed the cap");
        chain.execute(BOB, token, "{'update_minter':{'new_minter':'%s'}}", foreign)
                .fails("Unauthorized");
        chain.execute(ALICE, token, INCREASE, BOB, most, "{'at_height':1}").fails("Invalid expiration value");
    }

    @Test
    void spenderListsWhatEachOwnerAllowsFromAnyTextOn() {
        String list = "{'all_spender_allowances':{'spender':'%s','start_after':'%s','limit':%s}}";
        List<String> owners =
                Stream.of(ALICE, OPERATOR).map(Person::toString).sorted().toList();
        chain.execute(ALICE, token, INCREASE, BOB, 5, null).succeeds();
        chain.execute(OPERATOR, token, INCREASE, BOB, 5, null).succeeds();
        chain.execute(BOB, token, INCREASE, ALICE, 7, null).succeeds();

        chain.ask(token, list, ALICE, "", 9)
                .answers("{'allowances':[{'owner':'%s','allowance':'7','expires':{'never':{}}}]}", BOB);
        assertThat(chain.ask(token, list, BOB, "a", 9).all("owner")).isEqualTo(owners);
        assertThat(chain.ask(token, list, BOB, "a", 1).all("owner")).containsExactly(owners.get(0));
        assertThat(chain.ask(token, list, BOB, owners.get(0), 9).all("owner")).containsExactly(owners.get(1));
        chain.ask(token, "{'all_accounts':{'start_after':'a'}}").answers("{'accounts':['%s']}", ALICE);
        chain.ask(token, "{'all_allowances':{'owner':'%s','start_after':'z'}}", ALICE)
                .answers("{'allowances':[]}");
    }

    @Test
    void repeatedHolderIsRefused() {
        chain.instantiate(ALICE, "cw20", TOKEN.replace("}],", "},{'address':'%s','amount':'1'}],"), ALICE)
                .fails("Duplicate initial balance addresses");
    }

    @Test
    void transferMovesNoMoreThanIsHeldAndToOneselfNothing() {
        String transfer = "{'transfer':{'recipient':'%s','amount':'%s'}}";

        chain.execute(ALICE, token, transfer, BOB, 30).reports("action=transfer from=%s to=%s amount=30", ALICE, BOB);
        chain.execute(ALICE, token, transfer, ALICE, 70).succeeds();
        chain.execute(ALICE, token, transfer, BOB, 71).fails("Overflow");

        assertBalance(ALICE, 70);
        assertBalance(BOB, 30);
        assertThat(chain.raw(token, "\0\7balance" + BOB)).isEqualTo(tree("'30'"));
        chain.ask(token, "{'all_accounts':{}}")
                .answers(
                        "{'accounts':['%s','%s']}",
                        Stream.of(ALICE, BOB).map(Person::toString).sorted().toArray());
    }

    @Test
    void minterMintsUpToTheCapAndBurningMakesRoom() {
        String mint = "{'mint':{'recipient':'%s','amount':'%s'}}";

        chain.execute(ALICE, token, mint, BOB, 1).fails("Unauthorized");
        chain.execute(OPERATOR, token, mint, BOB, 51).fails("Minting cannot exceed the cap");
        chain.execute(ALICE, token, "{'burn':{'amount':'1'}}").reports("action=burn from=%s amount=1", ALICE);
        chain.execute(OPERATOR, token, mint, BOB, 51).reports("action=mint to=%s amount=51", BOB);

        chain.ask(token, "{'token_info':{}}")
                .answers("{'name':'Token','symbol':'TOK','decimals':6,'total_supply':'150'}");
    }

    @Test
    void minterHandsOverOrFixesTheSupply() {
        chain.execute(OPERATOR, token, "{'update_minter':{'new_minter':'%s'}}", BOB)
                .reports("action=update_minter new_minter=%s", BOB);
        chain.ask(token, "{'minter':{}}").answers("{'minter':'%s','cap':'150'}", BOB);
        chain.execute(OPERATOR, token, "{'update_minter':{}}").fails("Unauthorized");
        chain.execute(BOB, token, "{'update_minter':{}}").reports("action=update_minter new_minter=None");
        chain.ask(token, "{'minter':{}}").answers("null");
    }

    @Test
    void spenderDrawsAndBurnsUpToTheAllowance() {
        chain.execute(ALICE, token, INCREASE, BOB, 20, null)
                .reports("action=increase_allowance owner=%s spender=%s amount=20", ALICE, BOB);

        chain.execute(BOB, token, DRAW, ALICE, CAROL, 12)
                .reports("action=transfer_from from=%s to=%s by=%s amount=12", ALICE, CAROL, BOB);
        chain.execute(BOB, token, "{'burn_from':{'owner':'%s','amount':'3'}}", ALICE)
                .reports("action=burn_from from=%s by=%s amount=3", ALICE, BOB);
        chain.execute(BOB, token, DRAW, ALICE, CAROL, 6).fails("Overflow");
        chain.execute(CAROL, token, DRAW, ALICE, CAROL, 1).fails("No allowance for this account");

        assertBalance(ALICE, 85);
        chain.ask(token, "{'all_allowances':{'owner':'%s'}}", ALICE)
                .answers("{'allowances':[{'spender':'%s','allowance':'5','expires':{'never':{}}}]}", BOB);
    }

    @Test
    void allowanceIsDecreasedDownToNothing() {
        String decrease = "{'decrease_allowance':{'spender':'%s','amount':'15'}}";
        String allowance = "{'allowance':{'owner':'%s','spender':'%s'}}";
        chain.execute(ALICE, token, INCREASE, BOB, 20, "{'at_height':999}").succeeds();

        chain.execute(ALICE, token, decrease, BOB)
                .reports("action=decrease_allowance owner=%s spender=%s amount=15", ALICE, BOB);
        chain.ask(token, allowance, ALICE, BOB).answers("{'allowance':'5','expires':{'at_height':999}}");
        chain.execute(ALICE, token, decrease, BOB).succeeds();
        chain.ask(token, allowance, ALICE, BOB).answers("{'allowance':'0','expires':{'never':{}}}");
    }

    @Test
    void allowanceIsForOthersAndExpires() {
        chain.execute(ALICE, token, INCREASE, ALICE, 1, null).fails("Cannot set to own account");
        chain.execute(ALICE, token, INCREASE, BOB, 1, "{'at_height':1}").fails("Invalid expiration value");
        chain.execute(ALICE, token, INCREASE, BOB, 1, "{'at_height':%s}".formatted(chain.height() + 2))
                .succeeds();

        chain.execute(BOB, token, DRAW, ALICE, BOB, 1).fails("Allowance is expired");
    }

    @Test
    void sendToAContractThatCannotReceiveIsUndone() {
        chain.execute(ALICE, token, "{'send':{'contract':'%s','amount':'5','msg':''}}", token)
                .fails("unknown variant `receive`");

        assertBalance(ALICE, 100);
    }

    @Test
    void tokenMigratesButDoesNotTakeOverAnotherContract() {
        Address wallet = chain.instantiate(ALICE, "wallet", "{'admins':[],'mutable':true}")
                .created();

        migrate(token, "cw20").succeeds();
        migrate(wallet, "cw20").fails("Cannot migrate from caucus:wallet");
        migrate(token, "wallet").fails("Missing export migrate");

        assertBalance(ALICE, 100);
    }

    private Call migrate(Address contract, String code) {
        return chain.call(
                ALICE,
                MsgMigrateContract.newBuilder()
                        .setSender(ALICE.toString())
                        .setContract(contract.toString())
                        .setCodeId(chain.codeId(code))
                        .setMsg(json("{}"))
                        .build());
    }

    private void assertBalance(Person holder, int amount) {
        chain.ask(token, "{'balance':{'address':'%s'}}", holder).answers("{'balance':'%s'}", amount);
    }
}
