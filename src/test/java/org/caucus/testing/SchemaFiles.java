package org.caucus.testing;

import java.nio.file.Path;
import java.util.List;
import org.caucus.keys.KnownKeys;

/** The schemas that the tests share. */
public final class SchemaFiles {

    /** A whole contract's file, which describes a part of cw20. */
    public static final Path TOKEN = Path.of("src/test/resources/schemas/token.json");

    /** One message's file, nested as Sylvia's are, with every kind of type in it. */
    public static final Path MARKET = Path.of("src/test/resources/schemas/market-execute.json");

    private SchemaFiles() {}

    /** Messages that fit {@link #MARKET}, in single quotes. */
    public static List<String> marketMessages() {
        return List.of(
                "'pause'",
                "{'hand_over':{'owner':'%s'}}".formatted(KnownKeys.ADDRESS),
                "{'hand_over':{'owner':'%s','at':null}}".formatted(KnownKeys.ADDRESS),
                "{'hand_over':{'owner':'%s','at':'18446744073709551615'}}".formatted(KnownKeys.ADDRESS),
                "{'list':{'price':{'denom':'ucau','amount':'340282366920938463463374607431768211455'},'royalty':'0.05','side':'buy','public':false}}",
                "{'list':{'price':{'denom':'x','amount':'0'},'royalty':'1','side':'sell','public':true,'note':' é 日本','copies':65535,'rule':{'all':[{'not':{'all':[]}},{'holder':'%s'}]}}}"
                        .formatted(KnownKeys.ADDRESS),
                "{'weigh':{'weights':{'a':-2147483648,'':7},'range':[18446744073709551615,'-5']}}",
                "{'forward':{'msg':'eyJhIjoxfQ==','hash':'00ff','extra':[1,{'b':null}]}}",
                "{'forward':{'msg':'eyAiYSI6IDEgfQ==','hash':'','extra':'text'}}",
                "{'aim':7}",
                "{'aim':'7'}",
                "{'aim':{'name':'x'}}",
                "{'pay':{'kind':'cw20','token':'%s','amount':'1'}}".formatted(KnownKeys.ADDRESS),
                "{'tag':['a','b']}");
    }
}
