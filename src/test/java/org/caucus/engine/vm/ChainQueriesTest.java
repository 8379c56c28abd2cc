package org.caucus.engine.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.vm.TinyContract.argument;

import java.time.Duration;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.Test;

/** The JSON expected here is that of wasmvm's types. */
class ChainQueriesTest extends Uploads {

    private final Address asker =
            deploy(tiny.entry("execute", 3, tiny.keep("answer", tiny.call("query_chain", argument(2))), tiny.done()));

    @Test
    void bankTellsBalancesSupplyAndMetadata() {
        chain.call(ALICE, TestChain.payment(ALICE, asker, 7)).succeeds();

        assertThat(answer("{'bank':{'balance':{'address':'%s','denom':'ucau'}}}", asker))
                .isEqualTo("{'amount':{'denom':'ucau','amount':'7'}}");
        assertThat(answer("{'bank':{'all_balances':{'address':'%s'}}}", asker))
                .isEqualTo("{'amount':[{'denom':'ucau','amount':'7'}]}");
        assertThat(answer("{'bank':{'supply':{'denom':'ucau'}}}"))
                .isEqualTo("{'amount':{'denom':'ucau','amount':'%d'}}", chain.supply());
        assertThat(answer("{'bank':{'denom_metadata':{'denom':'ucau'}}}"))
                .startsWith("{'metadata':{")
                .contains("'base':'ucau'", "'exponent':6,'aliases':[]");
        assertThat(answer("{'bank':{'all_denom_metadata':{'pagination':null}}}"))
                .startsWith("{'metadata':[{")
                .endsWith("'next_key':null}");
    }

    @Test
    void otherContractsAreAskedReadAndDescribed() {
        Address wallet = chain.instantiate(ALICE, "wallet", "{'admins':[],'mutable':true}")
                .created();

        assertThat(answer(
                        "{'wasm':{'smart':{'contract_addr':'%s','msg':'%s'}}}", wallet, base64("{\"admin_list\":{}}")))
                .isEqualTo("{'admins':[],'mutable':true}");
        assertThat(answer("{'wasm':{'raw':{'contract_addr':'%s','key':'%s'}}}", wallet, base64("admin_list")))
                .isEqualTo("{'admins':[],'mutable':true}");
        assertThat(answer("{'wasm':{'raw':{'contract_addr':'%s','key':'AA=='}}}", wallet))
                .isEmpty();
        assertThat(answer("{'wasm':{'contract_info':{'contract_addr':'%s'}}}", wallet))
                .isEqualTo(
                        "{'code_id':%d,'creator':'%s','admin':'%s','pinned':false,'ibc_port':null}",
                        chain.codeId("wallet"), ALICE, ALICE);
        assertThat(answer(
                        "{'wasm':{'code_info':{'code_id':%d}}}",
                        chain.info(asker).getCodeId()))
                .endsWith("'checksum':'" + Bytes.hex(Bytes.sha256(tiny.bytes())) + "'}");
    }

    @Test
    void stakeAndRewardsAreToldInDecimals() {
        Address validator = chain.validator("Large");
        chain.delegate(ALICE, validator, 1_000_000).succeeds();
        chain.pass(Duration.ofDays(365));

        assertThat(answer("{'staking':{'bonded_denom':{}}}")).isEqualTo("{'denom':'ucau'}");
        assertThat(answer("{'staking':{'all_validators':{}}}"))
                .startsWith("{'validators':[{'address':'%s','commission':'0.050000000000000000',".formatted(validator))
                .doesNotContain(chain.validator("Jailed").toString());
        assertThat(answer("{'staking':{'validator':{'address':'%s'}}}", validator))
                .startsWith("{'validator':{'address':'" + validator);
        assertThat(answer("{'staking':{'all_delegations':{'delegator':'%s'}}}", ALICE))
                .isEqualTo(
                        "{'delegations':[{'delegator':'%s','validator':'%s','amount':{'denom':'ucau','amount':'1000000'}}]}",
                        ALICE, validator);
        assertThat(answer("{'staking':{'delegation':{'delegator':'%s','validator':'%s'}}}", ALICE, validator))
                .endsWith("'accumulated_rewards':[{'denom':'ucau','amount':'95000'}]}}");
        assertThat(answer("{'staking':{'delegation':{'delegator':'%s','validator':'%s'}}}", asker, validator))
                .isEqualTo("{'delegation':null}");
        assertThat(answer("{'distribution':{'delegation_total_rewards':{'delegator_address':'%s'}}}", ALICE))
                .contains("'total':[{'denom':'ucau','amount':'95000.");
        assertThat(answer("{'distribution':{'delegator_validators':{'delegator_address':'%s'}}}", ALICE))
                .isEqualTo("{'validators':['%s']}", validator);
        assertThat(answer("{'distribution':{'delegator_withdraw_address':{'delegator_address':'%s'}}}", ALICE))
                .isEqualTo("{'withdraw_address':'%s'}", ALICE);
    }

    @Test
    void openChannelsAreListedByPort() {
        assertThat(answer("{'ibc':{'list_channels':{'port_id':null}}}")).isEqualTo("{'channels':[]}");
        assertThat(answer("{'ibc':{'channel':{'channel_id':'channel-0','port_id':'transfer'}}}"))
                .isEqualTo(
                        "{'channel':{'endpoint':{'port_id':'transfer','channel_id':'channel-0'},'counterparty_endpoint':{'port_id':'transfer','channel_id':'channel-0'},"
                                + "'order':'ORDER_UNORDERED','version':'ics20-1','connection_id':'connection-0'}}");
    }

    @Test
    void modulesAnswerStargateInJsonAndGrpcInProtobuf() {
        assertThat(answer("{'stargate':{'path':'/cosmos.auth.v1beta1.Query/Bech32Prefix','data':''}}"))
                .isEqualTo("{'bech32_prefix':'caucus'}");
        assertThat(answer("{'grpc':{'path':'/cosmos.auth.v1beta1.Query/Bech32Prefix','data':''}}"))
                .isEqualTo("\n\u0006caucus");
    }

    @Test
    void whatCannotBeAskedIsASystemErrorThatTheContractMayHandle() {
        assertThat(result("{'wasm':{'smart':{'contract_addr':'%s','msg':'e30='}}}", ALICE))
                .isEqualTo("{'error':{'no_such_contract':{'addr':'%s'}}}", ALICE);
        assertThat(result("{'wasm':{'code_info':{'code_id':999}}}"))
                .isEqualTo("{'error':{'no_such_code':{'code_id':999}}}");
        assertThat(result("{'custom':{}}"))
                .startsWith("{'error':{'unsupported_request':{'kind':'unknown variant `custom`");
        assertThat(result("{'grpc':{'path':'/cosmos.tx.v1beta1.Service/Simulate','data':''}}"))
                .contains("path is not allowed from the contract");
    }

    @Test
    void contractsRefusalIsPassedOnAndAModulesIsCutToItsCode() {
        assertThat(result(
                        "{'wasm':{'smart':{'contract_addr':'%s','msg':'e30='}}}",
                        chain.sandbox().deployment().factory()))
                .startsWith("{'ok':{'error':'Error parsing into type");
        assertThat(result("{'bank':{'balance':{'address':'x','denom':'ucau'}}}"))
                .isEqualTo("{'ok':{'error':'codespace: sdk, code: 7'}}");
    }

    private String result(String request, Object... values) {
        chain.execute(ALICE, asker, request, values).succeeds();
        return keptText(asker, "answer");
    }

    private String answer(String request, Object... values) {
        String result = result(request, values);
        assertThat(result).startsWith("{'ok':{'ok':'");
        return Bytes.fromBase64(chain.raw(asker, "answer").at("/ok/ok").asText())
                .toStringUtf8()
                .replace('"', '\'');
    }

    private static String base64(String text) {
        return Bytes.base64(Bytes.utf8(text));
    }
}
