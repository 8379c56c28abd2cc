package org.caucus.fuzz;

import static org.caucus.engine.Person.ALICE;

import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.protocol.Literals;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.protocol.proto.TypedJson;
import org.caucus.protocol.sdjwt.Credentials;
import org.caucus.testing.WasmFiles;

/**
 * The messages of {@code transactions.txt}, which says how it is written.
 *
 * @param contracts gains those that the messages make
 */
record Plot(TestChain chain, Map<String, Address> contracts) {

    private static final Pattern NAME = Pattern.compile("\\$(\\w+)");
    private static final Pattern INNERMOST = Pattern.compile("<<([^<>]*)>>");

    /** Sends those that are marked, and gives all. */
    List<Message> play() {
        List<Message> messages = new ArrayList<>();
        for (String line : Fixtures.read("fuzz/transactions.txt").toStringUtf8().split("\n")) {
            if (!line.startsWith("#")) {
                messages.add(play(expanded(line.replaceFirst("^! ", "")), line.startsWith("!")));
            }
        }
        return messages;
    }

    private Message play(String line, boolean sent) {
        String[] words = line.split(" ", 2);
        Call call;
        if (line.startsWith("{")) {
            call = chain.call(
                    ALICE,
                    MessageTypes.open(TypedJson.read(Literals.tree("%s", line))).orElseThrow());
        } else if (words[1].startsWith("=")) {
            call = chain.instantiate(ALICE, words[0], "%s", words[1].substring(2));
        } else {
            call = chain.execute(ALICE, contracts.get(words[0]), "%s", words[1]);
        }
        if (sent) {
            Call.eventsOf(call.succeeds(), "instantiate")
                    .forEach(event -> contracts.putIfAbsent(
                            nameOfCode(event.value("code_id").orElseThrow()),
                            Address.parse(event.value("_contract_address").orElseThrow())));
        }
        return call.messages().get(0);
    }

    private String nameOfCode(String id) {
        return chain.sandbox().deployment().codeIds().entrySet().stream()
                .filter(code -> code.getValue().toString().equals(id))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    private String expanded(String line) {
        Map<String, Object> values = new HashMap<>(contracts);
        chain.sandbox().deployment().codeIds().forEach((name, id) -> values.put("code_" + name, id));
        values.putAll(Map.of(
                "alice", ALICE,
                "bob", Person.BOB,
                "gov", DerivedAddresses.module("caucus", "gov"),
                "key", Bytes.base64(ALICE.publicKey().bytes()),
                "issuer", Credentials.KEY,
                "presentation", Credentials.recorded("caller").toStringUtf8(),
                "code", Bytes.base64(WasmFiles.recorder().bytes())));
        String text =
                NAME.matcher(line).replaceAll(name -> values.get(name.group(1)).toString());
        while (text.contains("<<")) {
            text = INNERMOST.matcher(text).replaceAll(inner -> Literals.base64("%s", inner.group(1)));
        }
        return text;
    }
}
