package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.caucus.engine.vm.TinyContract.argument;
import static org.caucus.engine.vm.TinyContract.hex;
import static org.caucus.engine.vm.TinyContract.number;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.QueryRawContractStateRequest;
import org.caucus.engine.vm.CodeCheckTest;
import org.caucus.engine.vm.TinyContract;
import org.caucus.protocol.Endpoints;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.Arguments;

/** Small modules of our own, which the sandbox must treat as wasmd does. */
abstract class MachineScenarios extends Scenario {

    private final TinyContract tiny = new TinyContract();
    private WalletDeployer contracts;

    @BeforeEach
    void prepare() {
        contracts = new WalletDeployer(session, chair);
    }

    @Test
    void everyFaultOfTheCheckIsRefused() {
        List<String> taken = CodeCheckTest.faults()
                .map(Arguments::get)
                .filter(fault -> catchThrowable(() -> contracts.store(((TinyContract) fault[0]).bytes())) == null)
                .map(fault -> (String) fault[1])
                .toList();

        assertThat(taken).isEmpty();
        assertThat(contracts.store(tiny.bytes())).isNotNull();
    }

    @Test
    void iteratorsMemoryAndSignatureFaultsAnswerAlike() {
        Address contract = deploy(
                tiny.keep("a", tiny.text("1")),
                tiny.keep("b", tiny.text("22")),
                tiny.keep("x", tiny.call("db_next", tiny.call("db_scan", number(0), tiny.text("c"), number(2)))),
                tiny.keepNumber(
                        "code", tiny.call("secp256k1_verify", tiny.text("short"), tiny.text(""), tiny.text(""))),
                hex("0340"),
                number(1),
                hex("4000"),
                number(-1),
                hex("47 0d00 0b"),
                tiny.keepNumber("pages", hex("3f00")));

        contracts.execute(contract, "{}");

        assertThat(Stream.of("x", "code", "pages").map(key -> kept(contract, key)))
                .containsExactly(hex("62 00000001 3232 00000002"), hex("03000000"), hex("00020000"));
    }

    @Test
    void queriesOfTheChainAnswerAlike() {
        Address asker = deploy(tiny.keep("answer", tiny.call("query_chain", argument(2))));
        String nothing = Bytes.base64(Bytes.utf8("{\"amount\":{\"denom\":\"unheard\",\"amount\":\"0\"}}"));

        assertThat(answer(asker, "{'bank': {'balance': {'address': '%s', 'denom': 'unheard'}}}".formatted(asker)))
                .isEqualTo("{'ok':{'ok':'%s'}}", nothing);
        assertThat(answer(asker, "{'bank': {'balance': {'address': 'x', 'denom': 'unheard'}}}"))
                .isEqualTo("{'ok':{'error':'codespace: sdk, code: 7'}}");
        assertThat(answer(asker, "{'wasm': {'raw': {'contract_addr': '%s', 'key': 'AA=='}}}".formatted(asker)))
                .isEqualTo("{'ok':{'ok':''}}");
        assertThat(answer(asker, "{'wasm': {'smart': {'contract_addr': '%s', 'msg': 'e30='}}}".formatted(recipient)))
                .isEqualTo("{'error':{'no_such_contract':{'addr':'%s'}}}", recipient);
        assertThat(answer(asker, "{'wasm': {'smart': {'contract_addr': '%s', 'msg': 'e30='}}}".formatted(asker)))
                .isEqualTo("{'ok':{'error':'codespace: wasm, code: 29'}}");
        assertThat(answer(asker, "{'wasm': {'code_info': {'code_id': 99999}}}"))
                .isEqualTo("{'error':{'no_such_code':{'code_id':99999}}}");
    }

    private Address deploy(ByteString... code) {
        return contracts.instantiate(
                contracts.store(
                        tiny.entry("execute", 3, Bytes.join(code), tiny.done()).bytes()),
                "{}");
    }

    private String answer(Address asker, String request) {
        contracts.execute(asker, request);
        return kept(asker, "answer").toStringUtf8().replace('"', '\'');
    }

    private ByteString kept(Address contract, String key) {
        return new Node(session.chain())
                .ask(Question.of(
                        Endpoints.RAW_STATE,
                        QueryRawContractStateRequest.newBuilder()
                                .setAddress(contract.toString())
                                .setQueryData(Bytes.utf8(key))
                                .build()))
                .getData();
    }
}
