package org.caucus.ui.schema;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.schema.ContractSchema;
import org.caucus.wallet.schema.EntryPoint;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** A message's form or its box of JSON, under the buttons that deal with its schema. */
public final class MessageView extends VBox {

    private static final int LINES = 6;

    public MessageView(String id, String label, MessageViewModel model) {
        super(Layouts.CLOSE);
        BooleanBinding asJson = model.form.isEqualTo(Optional.empty());
        BooleanBinding described = Bindings.createBooleanBinding(
                () -> model.schema.get().shapeOf(model.entry).isPresent(), model.schema);
        TextArea area = Layouts.styled(Inputs.area(id, LINES), "address-input");
        area.setPromptText("The JSON that the contract takes");
        area.setAccessibleText(label);
        Node tools = Layouts.row(
                Layouts.growing(Texts.of(label, "caption")),
                Layouts.shownIf(asJson.not(), tool("as-json", "Edit as JSON", Feather.CODE, model::editAsJson)),
                Layouts.shownIf(
                        asJson.and(described), tool("as-form", "Edit in the form", Feather.LIST, model::editInForm)),
                Buttons.disabledIf(
                        model.addressee.isEqualTo(Optional.empty()),
                        tool("choose-schema", "Choose a schema…", Feather.FILE_TEXT, model::chooseSchema)),
                Layouts.shownIf(
                        described, tool("forget-schema", "Forget the schema", Feather.TRASH_2, model::forgetSchema)));
        PartViews parts =
                new PartViews(model.book.network().amounts(), model.json().text());
        getChildren()
                .addAll(
                        Layouts.column(
                                0,
                                tools,
                                Layouts.named(
                                        "schema-state",
                                        Texts.of(
                                                model.schema.map(schema -> stateOf(schema, model.entry)),
                                                Styles.TEXT_MUTED,
                                                Styles.TEXT_SMALL))),
                        Callouts.of(model.activity),
                        Layouts.shownIf(asJson, Inputs.validated(area, model.json())),
                        Layouts.slot(
                                model.form,
                                part -> Layouts.column(
                                        Layouts.CLOSE,
                                        parts.whole(id, label, part),
                                        Texts.of(model.formError, Styles.DANGER, Styles.TEXT_SMALL, "field-error"))));
    }

    private static Node tool(String id, String text, Ikon icon, Runnable action) {
        return Buttons.of(id, text, icon, action, Styles.SMALL, Styles.FLAT, Styles.ACCENT);
    }

    private static String stateOf(ContractSchema schema, EntryPoint entry) {
        if (schema.shapeOf(entry).isPresent()) {
            return "Checked against " + schema.title() + ".";
        }
        return schema.entryPoints().isEmpty()
                ? "With the contract's schema file, this is a form. It is asked for once for each code."
                : "Not checked: " + schema.title() + " describes no " + entry.word() + " message.";
    }
}
