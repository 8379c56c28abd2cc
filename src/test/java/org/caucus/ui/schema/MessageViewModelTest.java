package org.caucus.ui.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.Literals;
import org.caucus.testing.SchemaFiles;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.EntryPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageViewModelTest extends ViewModelTest {

    @ParameterizedTest
    @MethodSource("org.caucus.testing.SchemaFiles#marketMessages")
    void fittingMessageOpensInAFormThatGivesItAgain(String message) {
        MessageViewModel model = open(SchemaFiles.MARKET, message);

        assertThat(model.form.get().orElseThrow().json()).isEqualTo(Literals.tree(message));
        assertThat(model.validate()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'lisst':{}}",
                "{'aim':{'name':'x','more':1}}",
                "{'tag':['two\\nlines']}",
                "{'tag':[1]}",
                "{'tag':"
            })
    void messageThatTheFormWouldAlterStaysInTheBox(String message) {
        MessageViewModel model = open(SchemaFiles.MARKET, message);

        assertThat(model.form.get()).isEmpty();
        assertThat(model.json().text().get()).isEqualTo(message.replace('\'', '"'));
    }

    @Test
    void wrongInputIsMarkedAndComesBackFromItsTextAsTyped() {
        MessageViewModel model = open(SchemaFiles.MARKET, "");
        Part listing = choose(root(model), "list");
        type(field(field(listing, "price"), "amount"), "1,5");
        type(field(listing, "copies"), "many");

        assertThat(model.validate()).isFalse();
        assertThat(((Part.Leaf) field(listing, "copies")).field().error().get()).contains("whole number");
        assertThat(((Part.Pick) field(listing, "side")).error().get()).isEqualTo("Choose one.");

        Part resumed = choose(root(open(SchemaFiles.MARKET, model.json().text().get())), "list");
        assertThat(((Part.Leaf) field(field(resumed, "price"), "amount"))
                        .field()
                        .text()
                        .get())
                .isEqualTo("1,5");
    }

    @Test
    void nameStandsForItsAddressAndJsonIsEncodedWhereBinaryIsWanted() {
        Identity chair = home.key("chair");
        MessageViewModel model = open(SchemaFiles.MARKET, "");

        type(field(choose(root(model), "hand_over"), "owner"), "chair");
        assertThat(model.json().get()).isEqualTo(Literals.tree("{'hand_over':{'owner':'%s'}}", chair.address()));

        Part forward = choose(root(model), "forward");
        type(field(forward, "msg"), "{ \"a\": 1 }");
        type(field(forward, "extra"), "null");
        assertThat(model.json().get())
                .isEqualTo(Literals.tree("{'forward':{'msg':'eyJhIjoxfQ==','hash':'','extra':null}}"));

        choose(root(model), "hand_over");
        assertThat(model.json().text().get()).contains(chair.address().toString());
    }

    @Test
    void repeatedKeyAndTooShortAListAreRefused() {
        MessageViewModel model = open(SchemaFiles.MARKET, "{'weigh':{'weights':{'a':1,'b':2},'range':[1,'2']}}");
        Field<String> key = ((Part.Items) field(choose(root(model), "weigh"), "weights"))
                .items()
                .get(1)
                .key()
                .orElseThrow();
        key.text().set("a");
        assertThat(model.validate()).isFalse();
        assertThat(key.error().get()).isEqualTo("Another entry has this key.");

        choose(root(model), "tag");
        assertThat(model.validate()).isFalse();
        assertThat(model.formError.get()).contains("tag: This must have at least 1 item.");
    }

    @Test
    void blankFormLeavesNothingBehindForTheNextCode(@TempDir Path folder) throws IOException {
        MessageViewModel model = open(schema(folder, "{'required':['a'],'properties':{'a':{'type':'string'}}}"), "");
        assertThat(model.json().text().get()).contains("\"a\"");
        assertThat(model.holdsInput()).isFalse();

        model.sendTo(Optional.of(new Addressee.Code(Uint64.of(2))));
        assertThat(model.json().text().get()).isEmpty();
    }

    @Test
    void typeWithoutEndBecomesAFormOfBoundedSize(@TempDir Path folder) throws IOException {
        Path endless = schema(folder, "{'required':['a','b'],'properties':{'a':{'$ref':'#'},'b':{'$ref':'#'}}}");

        assertThat(root(open(endless, "")).json().findValues("b")).hasSizeBetween(1, 200);
    }

    private MessageViewModel open(Path schema, String message) {
        AddressBook book = new AddressBook(home.session().network());
        book.fill(AddressBook.Contents.of(home.session()));
        MessageViewModel model = new MessageViewModel(
                workspace.get(), book, home.session()::contracts, EntryPoint.EXECUTE, message.replace('\'', '"'));
        model.sendTo(Optional.of(new Addressee.Code(Uint64.ONE)));
        if (model.schema.get().entryPoints().isEmpty()) {
            workspace.userChooses(schema);
            model.chooseSchema();
        }
        assertThat(model.activity.problem()).isEmpty();
        return model;
    }

    private static Path schema(Path folder, String execute) throws IOException {
        return Files.write(
                folder.resolve("own.json"),
                Literals.json("{'contract_name':'x','execute':%s}", execute.replace('\'', '"'))
                        .toByteArray());
    }

    private static Part root(MessageViewModel model) {
        return model.form.get().orElseThrow();
    }

    private static Part choose(Part choice, String name) {
        Part.Pick pick = (Part.Pick) choice;
        pick.variants().stream().filter(variant -> variant.name().equals(name)).forEach(pick.chosen()::set);
        return field(pick.content().get().orElseThrow().part(), name);
    }

    private static Part field(Part group, String name) {
        return ((Part.Group) group)
                .rows().stream()
                        .filter(row -> row.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .part();
    }

    private static void type(Part leaf, String text) {
        ((Part.Leaf) leaf).field().text().set(text);
    }
}
