package org.caucus.wallet.compose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.review.Note;
import org.junit.jupiter.api.BeforeEach;

/** A 2-of-3 account, and the steps of composing for it. */
public abstract class Composing extends DaoScenario {

    protected Account account;
    protected Composer composer;

    @BeforeEach
    protected void openAccount() {
        account = twoOfThree();
        composer = session.composer();
    }

    protected Context context() {
        return composer.context(account);
    }

    /** A new action with the texts given as {@code name=text}. */
    protected TypedAction action(String kind, String... texts) {
        return composer.catalogue()
                .find(kind)
                .orElseThrow()
                .start(context())
                .with(Stream.of(texts)
                        .map(text -> text.split("=", 2))
                        .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1])));
    }

    protected List<CosmosMsg> messages(TypedAction... actions) {
        return messages(context(), actions);
    }

    protected List<CosmosMsg> messages(Context context, TypedAction... actions) {
        return composer.draft(new Composition("A motion", "", List.of(actions)), context)
                .messages();
    }

    /** Compares the action's messages with JSON in single quotes. */
    protected void assertGives(TypedAction action, String json, Object... values) {
        assertThat(Literals.tree(Json.write(messages(action)))).isEqualTo(Literals.tree("[" + json + "]", values));
    }

    protected void assertCalls(TypedAction action, Address contract, String json, Object... values) {
        assertGives(
                action,
                "{'wasm':{'execute':{'contract_addr':'%s','msg':'%s','funds':[]}}}",
                contract,
                Literals.base64(json, values));
    }

    protected List<String> remarks(TypedAction action) {
        return composer.preview(action, context()).notes().stream()
                .map(Note::text)
                .toList();
    }
}
