package org.caucus.wallet.compose;

import java.util.List;
import java.util.Map;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.PastedMessages;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** Messages that no form covers, as {@code CosmosMsg} or as the Cosmos CLI writes them. */
public final class CustomJson extends ActionKind {

    private static final Input<List<CosmosMsg>> JSON = new Input<List<CosmosMsg>>(
                    "json",
                    "Messages",
                    "One message or a list: CosmosMsg, or JSON with @type",
                    Look.Plain.LINES,
                    (text, form) -> PastedMessages.read(text, form.context().sender()))
            .required("Paste one message, or a list of them.");

    public CustomJson() {
        super("custom", "Contracts", "Custom JSON", JSON);
    }

    TypedAction of(List<CosmosMsg> messages, Context context) {
        return start(context).with(Map.of(JSON.name(), Json.pretty(messages)));
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return form.get(JSON);
    }

    @Override
    protected List<Note> remarks(Form form) {
        return form
                .ifValid(JSON)
                .map(messages ->
                        Note.info(Phrases.count(messages.size(), "message") + ", which the review puts into words."))
                .stream()
                .toList();
    }
}
