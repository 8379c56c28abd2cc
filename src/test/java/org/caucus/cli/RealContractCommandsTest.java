package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.Literals;
import org.caucus.realnode.Build;
import org.caucus.realnode.RealChain;
import org.caucus.realnode.SharedChain;
import org.caucus.testing.SchemaFiles;
import org.caucus.testing.WasmFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The contract commands against wasmd, which is asked through its own command line what came of them. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class RealContractCommandsTest extends Shell {

    private final RealChain chain;
    private String chair;

    RealContractCommandsTest(RealChain chain) {
        this.chain = chain;
    }

    @BeforeEach
    void addNetworkAndKey() {
        caucus("network add real --rpc %s --yes", chain.rpc()).done();
        chair = pipe(Bytes.hex(Bytes.sha256(Bytes.utf8("chair"))), "key import chair --network real --yes --json")
                .json()
                .path("address")
                .asText();
        chain.coverFeesOf(chair);
    }

    @Test
    void cw20BaseIsUploadedInstantiatedExecutedQueriedAndMigrated() {
        Address recipient = RealChain.newAddress();
        String code = signed("contract store %s", chain.file(Build.CW20))
                .path("code_id")
                .asText();
        String terms = json(
                "{'name':'Gold','symbol':'GOLD','decimals':0,'initial_balances':[{'address':'%s','amount':'100'}]}",
                chair);

        Run creation = real(
                "contract instantiate %s %s --label Gold --admin chair --salt c0ffee --funds 2STAKE --schema %s --from chair",
                code, terms, SchemaFiles.TOKEN);
        String token = creation.json().path("address").asText();
        assertThat(creation.err()).contains("Its address will be " + token);
        assertThat(chain.balance(token)).isEqualTo(2_000_000);

        assertThat(real("contract execute %s %s --from chair", token, json("{'transfer':{'amount':'30'}}"))
                        .refused())
                .contains("transfer.recipient: This field is missing.");
        signed("contract execute %s %s", token, json("{'transfer':{'recipient':'%s','amount':'30'}}", recipient));
        String question = json("{'balance':{'address':'%s'}}", recipient);
        assertThat(real("contract query %s %s", token, question).json())
                .isEqualTo(chain.smart(token, question))
                .isEqualTo(Literals.tree("{'balance':'30'}"));
        assertThat(real("contract query %s --raw %s", token, "balance/" + chair)
                        .json()
                        .path("json")
                        .asText())
                .isEqualTo("70");

        String next = signed("contract store %s", chain.file(Build.CW20))
                .path("code_id")
                .asText();
        signed("contract migrate %s %s --accept-risk migration", token, next);
        assertThat(chain.query("wasm", "contract", token)
                        .at("/contract_info/code_id")
                        .asText())
                .isEqualTo(next);
        assertThat(real("contract list").json().at("/codes/0/code_id").asText()).isEqualTo(next);
        assertThat(real("contract list %s", code).json().path("contracts")).isEmpty();
        JsonNode listed = real("contract list %s", next).json().at("/contracts/0");
        assertThat(Stream.of("/address", "/label", "/admin", "/cw2/contract")
                        .map(path -> listed.at(path).asText()))
                .containsExactly(token, "Gold", chair, "crates.io:cw20-base");
    }

    @Test
    void pagesOfContractsAreThoseThatWasmdLists() throws IOException {
        String code = signed("contract store %s", WasmFiles.write(folder, "tiny.wasm", WasmFiles.recorder()))
                .path("code_id")
                .asText();
        IntStream.range(0, 27)
                .forEach(number -> signed("contract instantiate %s {} --label %s --no-admin", code, number));

        JsonNode first = real("contract list %s", code).json();
        List<String> listed = new ArrayList<>(first.findValuesAsText("address"));
        listed.addAll(
                real("contract list %s --page %s", code, first.path("next_page").asText())
                        .json()
                        .findValuesAsText("address"));
        Collections.reverse(listed);

        assertThat(chain.query("wasm", "list-contract-by-code", code).path("contracts"))
                .extracting(JsonNode::asText)
                .hasSize(27)
                .isEqualTo(listed);
    }

    @Test
    void stockMultisigStoresAndRunsAnUploadJustUnderTheStatedLimit() throws IOException {
        real(
                        "network set real --code %s --code %s --code %s",
                        "wallet=" + chain.code(Build.WHITELIST),
                        "membership=" + chain.code(Build.GROUP),
                        "vote=" + chain.code(Build.FLEX))
                .done();
        String treasury = signed("account create Treasury --member chair --threshold 1")
                .path("wallet_addr")
                .asText();

        assertThat(real("propose Treasury --title Upload --wasm %s --from chair", chain.file(Build.CW20))
                        .refused())
                .contains("can hold about 73,152");
        signed(
                "propose Treasury --title Upload --wasm %s",
                WasmFiles.write(folder, "tiny.wasm", WasmFiles.padded(72_400)));
        signed("execute Treasury 1");

        String code = real("contract list").json().at("/codes/0/code_id").asText();
        assertThat(chain.query("wasm", "code-info", code).path("creator").asText())
                .isEqualTo(treasury);
    }

    private JsonNode signed(String line, Object... values) {
        return real(line + " --from chair", values).json();
    }

    private Run real(String line, Object... values) {
        return caucus(line + " --network real --yes --json", values);
    }

    private static String json(String template, Object... values) {
        return Literals.json(template, values).toStringUtf8();
    }
}
