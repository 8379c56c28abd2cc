package org.caucus.ui.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.json.Json;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.code.Contracts;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.ContractSchema;
import org.caucus.wallet.schema.EntryPoint;
import org.caucus.wallet.schema.MessageText;
import org.caucus.wallet.schema.Shape;

/** One message to a contract. The form is used only where it gives the very same message as the text. */
public final class MessageViewModel {

    private static final String EMPTY_MESSAGE = "{}";

    final EntryPoint entry;
    final Activity activity;
    final AddressBook book;
    final ObjectProperty<Optional<Addressee>> addressee = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<ContractSchema> schema = new SimpleObjectProperty<>(ContractSchema.NONE);

    /** Absent while the message is typed as JSON. */
    final ObjectProperty<Optional<Part>> form = new SimpleObjectProperty<>(Optional.empty());

    /** What is wrong with the form's message, though with none of its inputs. */
    final StringProperty formError = new SimpleStringProperty("");

    private final Workspace workspace;
    private final Supplier<Contracts> contracts;
    private final Field<JsonNode> json;

    /** The text before a blank form replaced it, until the user edits the form. */
    private Optional<String> displaced = Optional.empty();

    /**
     * Starts as a box of JSON.
     *
     * @param book with the names of the chain that the message is for
     * @param contracts of that chain; it is called in the background
     */
    public MessageViewModel(
            Workspace workspace, AddressBook book, Supplier<Contracts> contracts, EntryPoint entry, String text) {
        this.workspace = workspace;
        this.book = book;
        this.contracts = contracts;
        this.entry = entry;
        this.activity = workspace.newActivity();
        this.json = new Field<>(
                text,
                typed -> {
                    JsonNode message = MessageText.parse(typed);
                    schema.get().check(entry, message);
                    return message;
                },
                schema);
    }

    public Field<JsonNode> json() {
        return json;
    }

    /** Looks for the schema of the code that is to read the message. */
    public void sendTo(Optional<Addressee> reader) {
        if (!reader.equals(addressee.get())) {
            addressee.set(reader);
            activity.cancel();
            activity.clear();
            use(ContractSchema.NONE);
            reader.ifPresent(known -> activity.refresh(() -> contracts.get().schemaOf(known), this::use));
        }
    }

    /** Shows what is wrong, and says whether nothing is. */
    public boolean validate() {
        boolean inputsAreFine = form.get().map(Part::validate).orElse(true);
        boolean fits = Field.allValid(json);
        formError.set(inputsAreFine ? json.error().get() : "");
        return inputsAreFine && fits;
    }

    /** Whether the user has entered anything. */
    public boolean holdsInput() {
        return displaced.isEmpty() && !isBlank();
    }

    void chooseSchema() {
        addressee
                .get()
                .ifPresent(reader -> workspace
                        .dialogs()
                        .chooseFileToOpen("Choose the contract's JSON schema")
                        .ifPresent(file -> activity.read(
                                "Reading " + file.getFileName() + "…",
                                () -> contracts
                                        .get()
                                        .remember(
                                                reader,
                                                ContractSchema.read(file).requireCovering(entry)),
                                this::use)));
    }

    void forgetSchema() {
        addressee
                .get()
                .ifPresent(reader -> activity.write(
                        "Forgetting the schema…",
                        () -> contracts.get().forgetSchema(reader),
                        () -> use(ContractSchema.NONE)));
    }

    void editAsJson() {
        displaced = Optional.empty();
        form.set(Optional.empty());
    }

    void editInForm() {
        schema.get().shapeOf(entry).ifPresent(shape -> {
            if (!openForm(shape)) {
                workspace
                        .dialogs()
                        .confirm(
                                "Start an empty form?",
                                "The form cannot hold this message exactly, so what is in the box will be lost.",
                                "Start again",
                                () -> {
                                    json.reset();
                                    openForm(shape);
                                });
            }
        });
    }

    private void use(ContractSchema found) {
        form.set(Optional.empty());
        displaced.ifPresent(json.text()::set);
        displaced = Optional.empty();
        schema.set(found);
        if (found.shapeOf(entry).filter(shape -> !openForm(shape)).isPresent()) {
            json.reveal();
        }
    }

    private boolean openForm(Shape shape) {
        FormBuilder builder = new FormBuilder(book.network(), book.labels(), this::edited);
        formError.set("");
        if (isBlank()) {
            displaced = Optional.of(json.text().get());
            form.set(Optional.of(builder.build(shape, MissingNode.getInstance())));
            write();
        } else {
            form.set(MessageText.ifJson(json.text().get()).flatMap(message -> exactly(builder, shape, message)));
        }
        return form.get().isPresent();
    }

    /** A text field would drop a line break or a tab as soon as it is shown. */
    private static Optional<Part> exactly(FormBuilder builder, Shape shape, JsonNode message) {
        try {
            return hasControls(message)
                    ? Optional.empty()
                    : Optional.of(builder.build(shape, message))
                            .filter(part -> part.json().equals(message));
        } catch (BadValueException tooIntricate) {
            return Optional.empty();
        }
    }

    private static boolean hasControls(JsonNode value) {
        return Stream.concat(Stream.of(value.asText()), value.propertyStream().map(Map.Entry::getKey))
                        .anyMatch(text -> text.chars().anyMatch(Character::isISOControl))
                || value.valueStream().anyMatch(MessageViewModel::hasControls);
    }

    private boolean isBlank() {
        return json.isBlank() || json.text().get().strip().equals(EMPTY_MESSAGE);
    }

    private void edited() {
        displaced = Optional.empty();
        formError.set("");
        write();
    }

    private void write() {
        form.get()
                .map(Part::json)
                .ifPresent(message -> json.text().set(message.isMissingNode() ? "" : Json.pretty(message)));
    }
}
