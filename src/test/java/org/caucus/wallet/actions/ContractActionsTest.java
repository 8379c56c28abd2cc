package org.caucus.wallet.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.protocol.Literals;
import org.caucus.wallet.compose.Composing;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.proposal.Draft;
import org.junit.jupiter.api.Test;

class ContractActionsTest extends Composing {

    private static final String CLAIM = "message={ \"claim\": {} }";
    private static final String CLAIM_IN_BASE64 = "eyJjbGFpbSI6e319";

    @Test
    void executeSortsItsFunds() {
        assertGives(
                action("execute", "contract=" + RECIPIENT, CLAIM, "funds=1.5CAU + 321stones"),
                "{'wasm':{'execute':{'contract_addr':'%s','msg':'%s','funds':[{'denom':'stones','amount':'321'},{'denom':'ucau','amount':'1500000'}]}}}",
                RECIPIENT,
                CLAIM_IN_BASE64);
    }

    @Test
    void messageThatIsNotJsonIsRefusedWithItsPlace() {
        assertRefused(() -> messages(action("execute", "contract=" + RECIPIENT, "message={\n claim }")))
                .hasMessageContaining("at line 2");
    }

    @Test
    void newContractsAdminIsTheAccountUnlessCleared() {
        TypedAction creation = action("instantiate", "code=7897", "label=my instance", CLAIM);
        String json =
                "{'wasm':{'instantiate':{'admin':%s,'code_id':7897,'msg':'%s','funds':[],'label':'my instance'}}}";

        assertGives(creation, json, "'" + account.wallet() + "'", CLAIM_IN_BASE64);
        assertGives(creation.with(Map.of("admin", "")), json, "null", CLAIM_IN_BASE64);
    }

    @Test
    void migrationAndChangesOfAdminWarnWhereTheAccountIsNotTheAdmin() {
        Address token = newToken();
        TypedAction migration = action("migrate", "contract=" + token, "code=9");

        assertGives(migration, "{'wasm':{'migrate':{'contract_addr':'%s','new_code_id':9,'msg':'e30='}}}", token);
        assertGives(
                action("change-admin", "contract=" + token, "admin=chair"),
                "{'wasm':{'update_admin':{'contract_addr':'%s','admin':'%s'}}}",
                token,
                chair.address());
        assertGives(
                action("clear-admin", "contract=" + token), "{'wasm':{'clear_admin':{'contract_addr':'%s'}}}", token);
        assertThat(remarks(migration)).containsExactly("It has no admin, so this would fail.");
    }

    @Test
    void customJsonTakesBothSpellings() {
        String burn = "{'bank':{'burn':{'amount':[{'denom':'ucau','amount':'1'}]}}}";
        String pasted = Literals.json(
                        "[%s, {'@type':'/cosmos.bank.v1beta1.MsgSend','from_address':'%s','to_address':'%s','amount':[{'denom':'ucau','amount':'2'}]}]",
                        burn, account.wallet(), RECIPIENT)
                .toStringUtf8();

        assertGives(
                action("custom", "json=" + pasted),
                burn + ",{'bank':{'send':{'to_address':'%s','amount':[{'denom':'ucau','amount':'2'}]}}}",
                RECIPIENT);
    }

    @Test
    void saltMakesItInstantiate2AndSurvivesReopening() {
        TypedAction creation = action("instantiate", "code=1", "label=x", CLAIM, "admin=", "salt=C0FFEE");
        Draft draft = new Draft("A motion", "", messages(creation));

        assertGives(
                creation,
                "{'wasm':{'instantiate2':{'admin':null,'code_id':1,'label':'x','msg':'%s','funds':[],'salt':'wP/u'}}}",
                CLAIM_IN_BASE64);
        assertThat(composer.reopen(draft, context()).actions().get(0).texts()).containsEntry("salt", "c0ffee");
        assertRefused(() -> messages(creation.with(Map.of("salt", "00".repeat(65)))))
                .hasMessageContaining("at most 64 bytes");
    }
}
