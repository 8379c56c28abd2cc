package org.caucus.wallet.schema;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.caucus.protocol.Literals;
import org.caucus.testing.SchemaFiles;
import org.caucus.wallet.problem.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ContractSchemaTest {

    private final ContractSchema market = ContractSchema.read(SchemaFiles.MARKET);

    @TempDir
    Path folder;

    @Test
    void wholeContractsFileGivesItsNameAndEachMessage() {
        ContractSchema token = ContractSchema.read(SchemaFiles.TOKEN);

        assertThat(token.name()).isEqualTo("token 1.0.0");
        assertThat(token.entryPoints()).containsExactly(EntryPoint.values());
    }

    @Test
    void nestedInterfacesAreOneChoice() {
        Shape.Choice choice = (Shape.Choice) market.shapeOf(EntryPoint.EXECUTE).orElseThrow();

        assertThat(choice.variants())
                .extracting(Variant::name)
                .containsExactly("pause", "resume", "hand_over", "list", "weigh", "forward", "aim", "pay", "tag");
        assertThat(choice.variants().get(3).description()).isEqualTo("Offers an item.");
    }

    @ParameterizedTest
    @MethodSource("org.caucus.testing.SchemaFiles#marketMessages")
    void messageThatAGeneralValidatorTakesPasses(String message) throws IOException {
        assertThat(validator().validate(Literals.tree(message))).isEmpty();
        assertThat(faults(message)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'lisst':{}}                                             | "lisst" is not one of pause, resume, hand_over
            {'pause':{}}                                             | Write "pause" alone
            'list'                                                   | Write it as {"list": …}.
            {'aim':1,'tag':['a']}                                    | tag: There is no such field.
            {'hand_over':{}}                                         | hand_over.owner: This field is missing.
            {'list':{'price':{'denom':'x','amount':5}}}              | list.price.amount: This number must be in quotes: "5".
            {'list':{'side':'hold'}}                                 | list.side: "hold" is not one of buy and sell.
            {'list':{'public':'yes'}}                                | list.public: This must be true or false
            {'list':{'copies':'2'}}                                  | list.copies: This number must not be in quotes.
            {'list':{'copies':null}}                                 | list.copies: This must be a whole number
            {'list':{'nota':'x'}}                                    | list.nota: There is no such field. The fields are copies, note
            {'list':{'rule':{'all':[{'not':{'holder':1}}]}}}         | list.rule.all[0].not.holder: This must be text
            {'weigh':{'weights':{'a':1.5},'range':[1,'2']}}          | weigh.weights.a: This must be a whole number
            {'weigh':{'weights':[],'range':[1,'2']}}                 | weigh.weights: This must be an object
            {'weigh':{'weights':{},'range':[1]}}                     | weigh.range: This must have 2 items.
            {'weigh':{'weights':{},'range':[-1,'2']}}                | weigh.range[0]: This must be from 0 to 18446744073709551615.
            {'pay':{'kind':'native','denom':'x'}}                    | pay.amount: This field is missing.
            {'pay':{'kind':'gold','amount':'1'}}                     | pay: This is not one of native and cw20.
            {'tag':[]}                                               | tag: This must have at least 1 item.
            {'tag':['a','b','c']}                                    | tag: This must have at most 2 items.
            """)
    void messageThatAGeneralValidatorRefusesHasItsFieldNamed(String message, String fault) throws IOException {
        assertThat(validator().validate(Literals.tree(message))).isNotEmpty();
        assertThat(faults(message)).contains(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'list':{'price':{'amount':'1.5'}}}                                     | list.price.amount: This must be a whole number
            {'list':{'price':{'amount':'340282366920938463463374607431768211456'}}} | list.price.amount: This must be from 0 to
            {'list':{'royalty':'5%%'}}                                              | list.royalty: This must be a decimal
            {'list':{'royalty':'0.0000000000000000001'}}                            | list.royalty: This must be a decimal
            {'list':{'royalty':'340282366920938463463.374607431768211456'}}         | list.royalty: This decimal is out of range.
            {'list':{'copies':65536}}                                               | list.copies: This must be from 0 to 65535.
            {'hand_over':{'owner':'caucus19rl4cm2hmr8afy4kldpxz3fka4jguq0av09ekq'}} | hand_over.owner: The address has a wrong checksum.
            {'forward':{'msg':'no base64!'}}                                        | forward.msg: This is not base64.
            {'forward':{'msg':'{}'}}                                                | forward.msg: This must be encoded in base64.
            {'forward':{'hash':'abc'}}                                              | forward.hash: This is not hexadecimal
            """)
    void typesOfCosmWasmAreHeldToMoreThanTheSchemaSays(String message, String fault) {
        assertThat(faults(message)).contains(fault);
    }

    @ParameterizedTest
    @CsvSource({
        "Cw20ExecuteMsg, a.json, EXECUTE",
        "QueryMsg_for_Empty, a.json, QUERY",
        "InitMsg, a.json, INSTANTIATE",
        "Empty, migrate.json, MIGRATE",
        "Other, query_msg.json, QUERY"
    })
    void singleMessageIsKnownByItsTitleOrElseItsFile(String title, String name, EntryPoint entry) throws IOException {
        Path file = Files.write(
                folder.resolve(name),
                Literals.json("{'title':'%s','type':'object'}", title).toByteArray());

        assertThat(ContractSchema.read(file).entryPoints()).containsExactly(entry);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'transfer':{}}                                                                  | This is not a schema.
            [1]                                                                              | This is not a schema.
            {'title':'BalanceResponse','type':'object'}                                      | Neither its title nor its name
            {'idl_version':'2.0.0','execute':{}}                                             | idl_version
            {'contract_name':'x','execute':null}                                             | describes no messages
            {'contract_name':'x','execute':{'type':'Object'}}                                | the type "Object"
            {'contract_name':'x','execute':7}                                                | not a JSON object
            {'contract_name':'x','query':{'properties':{'a':{'$ref':'http://127.0.0.1/a'}}}} | outside the file
            {'contract_name':'x','query':{'$ref':'other.json#/definitions/A'}}               | outside the file
            {'contract_name':'x','query':{'items':{'$ref':'#/definitions/A'},'type':'array'}}| which it does not define
            {'contract_name':'x','query':{'anyOf':[{'$ref':'#'}]}}                           | by nothing but itself
            {'contract_name':                                                                | line 1
            """)
    void fileThatIsNoUsableSchemaIsRefusedWithTheReason(String content, String reason) throws IOException {
        Path file = write(content);

        assertThatThrownBy(() -> ContractSchema.read(file))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(reason);
    }

    @Test
    void fileSavedOnWindowsIsReadAndOneInACodePageIsRefused() throws IOException {
        String text = Files.readString(SchemaFiles.TOKEN).replace("\n", "\r\n").replace("\"token\"", "\"café\"");
        Path wide = Files.writeString(folder.resolve("wide.json"), text, StandardCharsets.UTF_16);
        Path narrow = Files.writeString(folder.resolve("narrow.json"), text, StandardCharsets.ISO_8859_1);

        assertThat(ContractSchema.read(wide).name()).isEqualTo("café 1.0.0");
        assertThatThrownBy(() -> ContractSchema.read(narrow)).hasMessageContaining("Save it as UTF-8");
    }

    @Test
    @Timeout(20)
    void schemaThatDoublesAtEveryLevelEndsInARefusal() throws IOException {
        String doubling = IntStream.range(0, 40)
                .mapToObj(level -> "'T%d':{'anyOf':[{'$ref':'#/$defs/T%2$d'},{'$ref':'#/$defs/T%2$d'}]}"
                        .formatted(level, level + 1))
                .collect(joining(","));
        Path wide = write("{'contract_name':'x','query':{'$ref':'#/$defs/T0','$defs':{" + doubling
                + ",'T40':{'type':'string'}}}}");
        assertThatThrownBy(() -> ContractSchema.read(wide)).hasMessageContaining("over 1000 variants");

        String list = "{'type':'array','items':{'$ref':'#'}}";
        ContractSchema deep =
                ContractSchema.read(write("{'contract_name':'x','query':{'anyOf':[" + list + "," + list + "]}}"));
        JsonNode message = Literals.tree("[".repeat(60) + "1" + "]".repeat(60));
        assertThatThrownBy(() -> deep.check(EntryPoint.QUERY, message)).hasMessageContaining("too intricate");
    }

    private Path write(String content) throws IOException {
        return Files.writeString(folder.resolve("schema.json"), content.replace('\'', '"'));
    }

    private String faults(String message) {
        return market.shapeOf(EntryPoint.EXECUTE).orElseThrow().faultsOf(Literals.tree(message)).stream()
                .map(Fault::toString)
                .collect(joining("\n"));
    }

    private static Schema validator() throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(SchemaFiles.MARKET));
    }
}
