package org.caucus.ui.contracts;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.Json;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.schema.MessageViewModel;
import org.caucus.wallet.code.StoredValue;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.EntryPoint;
import org.caucus.wallet.words.SafeText;

/** A question to a contract, or a look at its storage. */
public final class QueryViewModel extends ContractForm {

    enum Way {
        SMART,
        RAW
    }

    final ObjectProperty<Way> way = new SimpleObjectProperty<>(Way.SMART);
    final MessageViewModel message = newMessage(EntryPoint.QUERY, "");
    final Field<ByteString> key = new Field<>("", StoredValue::key);
    final ObjectProperty<Optional<String>> answer = new SimpleObjectProperty<>(Optional.empty());
    final Activity asking;

    private final Address contract;

    public QueryViewModel(Workspace workspace, Route.QueryContract route) {
        super(workspace, Optional.of(new Addressee.Contract(route.contract())));
        this.contract = route.contract();
        this.asking = workspace.newActivity();
        message.sendTo(Optional.of(new Addressee.Contract(contract)));
        Stream.<ObservableValue<?>>of(way, key.text(), message.json().text())
                .forEach(input -> input.addListener((unused, old, edited) -> dropAnswer()));
    }

    @Override
    public void hide() {
        super.hide();
        asking.cancel();
    }

    void ask() {
        dropAnswer();
        if (way.get() == Way.SMART && message.validate()) {
            JsonNode question = message.json().get();
            asking.read(
                    "Asking the contract…",
                    () -> SafeText.block(Json.pretty(session.contracts().query(contract, question))),
                    this::answered);
        } else if (way.get() == Way.RAW && Field.allValid(key)) {
            ByteString bytes = key.get();
            asking.read(
                    "Reading its storage…",
                    () -> session.contracts()
                            .raw(contract, bytes)
                            .map(StoredValue::text)
                            .orElse("Nothing is stored under this key."),
                    this::answered);
        }
    }

    private void answered(String text) {
        answer.set(Optional.of(text));
    }

    /** An answer never stands under another question than its own. */
    private void dropAnswer() {
        asking.cancel();
        asking.clear();
        answer.set(Optional.empty());
    }
}
