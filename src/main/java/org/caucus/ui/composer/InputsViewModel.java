package org.caucus.ui.composer;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.schema.MessageViewModel;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.words.SafeText;

/** The form that a kind's declared inputs make. */
final class InputsViewModel implements Editor {

    final List<Input<?>> declared;
    final Desk desk;

    private final TypedAction action;
    private final Map<String, Field<?>> fields = new LinkedHashMap<>();
    private final Map<String, Field<Address>> addresses = new HashMap<>();
    private final Map<String, ObjectProperty<Optional<List<Look.Option>>>> options = new HashMap<>();

    private final Map<String, MessageViewModel> messages = new HashMap<>();

    /** One input's meaning may depend on another's text. */
    private final IntegerProperty edits = new SimpleIntegerProperty();

    InputsViewModel(List<Input<?>> declared, TypedAction action, Desk desk) {
        this.declared = declared;
        this.action = action;
        this.desk = desk;
        declared.forEach(this::add);
        fields.values().forEach(field -> field.text().addListener((unused, old, typed) -> edits.set(edits.get() + 1)));
        edits.addListener((unused, old, count) -> addressMessages());
        addressMessages();
    }

    Field<?> field(String name) {
        return requireNonNull(fields.get(name));
    }

    Field<Address> address(String name) {
        return requireNonNull(addresses.get(name));
    }

    MessageViewModel message(String name) {
        return requireNonNull(messages.get(name));
    }

    /** What there is to choose from, once that has been read. */
    ObservableValue<Optional<List<Look.Option>>> options(String name) {
        return requireNonNull(options.get(name));
    }

    @Override
    public Map<String, String> texts() {
        Map<String, String> texts = new HashMap<>();
        fields.forEach((name, field) -> texts.put(name, field.text().get()));
        return texts;
    }

    @Override
    public Stream<ObservableValue<?>> inputs() {
        return Stream.of(edits);
    }

    @Override
    public boolean validate() {
        List<Boolean> forms =
                messages.values().stream().map(MessageViewModel::validate).toList();
        return Field.allValid(fields.values().toArray(Field<?>[]::new)) && !forms.contains(false);
    }

    private void add(Input<?> input) {
        if (input.look() == Look.Plain.ADDRESS) {
            addresses.put(input.name(), newField(input, Address.class));
        } else if (input.look() instanceof Look.Message look) {
            Context context = desk.context().getValue();
            MessageViewModel message = new MessageViewModel(
                    desk.workspace(),
                    desk.book(),
                    () -> desk.sessionOf(context).contracts(),
                    look.entry(),
                    action.text(input));
            messages.put(input.name(), message);
            fields.put(input.name(), message.json());
        } else {
            newField(input, Object.class);
        }
        if (input.look() == Look.Plain.TOKEN) {
            offerTokens(input);
        } else if (input.look() instanceof Look.Choice choice) {
            offer(input, choice);
        }
    }

    private void addressMessages() {
        Form form = new Form(action.with(texts()), desk.context().getValue());
        for (Input<?> input : declared) {
            if (input.look() instanceof Look.Message look) {
                message(input.name()).sendTo(look.addressee().apply(form));
            }
        }
    }

    private <T> Field<T> newField(Input<?> input, Class<T> type) {
        Field<T> field = new Field<>(
                action.text(input),
                text -> type.cast(new Form(action.with(texts()), desk.context().getValue()).get(input)),
                edits,
                desk.context());
        fields.put(input.name(), field);
        return field;
    }

    private void offerTokens(Input<?> input) {
        ObjectProperty<Optional<List<Look.Option>>> offered = new SimpleObjectProperty<>(Optional.empty());
        options.put(input.name(), offered);
        List<Look.Option> tokens = desk.context().getValue().tokens().stream()
                .map(token -> new Look.Option(token.symbol(), SafeText.line(token.symbol())))
                .toList();
        offered.set(Optional.of(tokens));
        if (field(input.name()).isBlank()) {
            field(input.name()).text().set(tokens.get(0).value());
        }
    }

    /** A list that cannot be read is an empty one, so that its value can still be typed. The preview says why. */
    private void offer(Input<?> input, Look.Choice choice) {
        ObjectProperty<Optional<List<Look.Option>>> offered = new SimpleObjectProperty<>(Optional.empty());
        options.put(input.name(), offered);
        Context context = desk.context().getValue();
        desk.workspace()
                .background()
                .run(
                        () -> choice.options().apply(context),
                        found -> offered.set(Optional.of(found)),
                        failure -> offered.set(Optional.of(List.of())));
    }
}
