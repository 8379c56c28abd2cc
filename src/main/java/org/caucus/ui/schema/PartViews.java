package org.caucus.ui.schema;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.schema.Variant;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.kordamp.ikonli.feather.Feather;

/**
 * The controls of a form's parts. Each id is the path to its field, joined by hyphens.
 *
 * @param edits fires at every change of the form
 */
record PartViews(Amounts amounts, Observable edits) {

    /** From this many variants on, the list can be searched. */
    private static final int MANY = 10;

    /** Where a part stands. Without a caption, what is around it already says what it is. */
    private record Place(String id, String name, boolean captioned, String description) {

        Place bare() {
            return new Place(id, name, false, "");
        }

        Place of(Part.Row row) {
            String words = Phrases.capitalised(
                    Phrases.clipped(SafeText.line(row.name())).replace('_', ' '));
            return new Place(id + "-" + row.name().replace(' ', '-'), words, true, row.description());
        }
    }

    Node whole(String id, String name, Part part) {
        Region form = view(new Place(id + "-form", name, false, ""), part);
        return part instanceof Part.Group ? nested(form) : form;
    }

    private Region view(Place place, Part part) {
        if (part instanceof Part.Leaf leaf) {
            return leaf(place, leaf);
        }
        if (part instanceof Part.Tick tick) {
            return check(place.id(), place.captioned() ? place.name() : "Yes", place.description(), tick.checked());
        }
        if (part instanceof Part.Maybe maybe) {
            return Layouts.column(
                    Layouts.CLOSE,
                    check(place.id() + "-given", place.name() + " (optional)", place.description(), maybe.given()),
                    Layouts.shownIf(
                            maybe.given(),
                            nested(Layouts.slot(maybe.content(), content -> view(place.bare(), content)))));
        }
        if (part instanceof Part.Pick pick) {
            return captioned(place, "", pick(place, pick));
        }
        if (part instanceof Part.Items items) {
            return captioned(place, "", items(place, items));
        }
        if (part instanceof Part.Group group) {
            return captioned(place, "", place.captioned() ? nested(group(place, group)) : group(place, group));
        }
        return captioned(
                place, "", Texts.muted(Phrases.clipped(SafeText.line(part.json().toString()))));
    }

    private static Region leaf(Place place, Part.Leaf leaf) {
        VBox input = Inputs.bare(place.id(), place.name(), leaf.field());
        ((TextField) input.getChildren().get(0)).setPromptText(leaf.scalar().hint());
        input.getChildren().add(Layouts.slot(leaf.named(), known -> echo(leaf, known)));
        return captioned(place, leaf.optional() ? " (optional)" : "", input);
    }

    /** Most schemas call an address just text, where a name must not be taken for one unasked. */
    private static Node echo(Part.Leaf leaf, Part.Known known) {
        String address = known.address().toString();
        if (known.meant()) {
            return Texts.hint(known.name() + ": " + address);
        }
        return Buttons.of(
                "use-address",
                "Put in the address of " + known.name(),
                Feather.BOOK_OPEN,
                () -> leaf.field().text().set(address),
                Styles.SMALL,
                Styles.FLAT,
                Styles.ACCENT);
    }

    private Region group(Place place, Part.Group group) {
        VBox rows = Layouts.column(12);
        group.rows().stream()
                .filter(row -> !(row.part() instanceof Part.Fixed))
                .forEach(row -> rows.getChildren().add(view(place.of(row), row.part())));
        if (rows.getChildren().isEmpty()) {
            rows.getChildren().add(Texts.hint("There is nothing to fill in."));
        }
        if (group.rows().stream().anyMatch(row -> row.name().equals("denom"))) {
            rows.getChildren()
                    .add(Texts.of(
                            Bindings.createStringBinding(
                                    () -> group.coin()
                                            .map(coin -> "That is " + amounts.format(coin) + ".")
                                            .orElse(""),
                                    edits),
                            Styles.TEXT_MUTED,
                            Styles.TEXT_SMALL));
        }
        return rows;
    }

    private Region pick(Place place, Part.Pick pick) {
        ObservableList<Variant> variants = FXCollections.observableArrayList(pick.variants());
        Function<Variant, String> name = variant -> Phrases.clipped(SafeText.line(variant.name()));
        ComboBox<Variant> box = variants.size() < MANY
                ? Inputs.choice(place.id(), variants, name, pick.chosen())
                : Inputs.search(place.id(), variants, name, pick.chosen());
        box.setPromptText(variants.isEmpty() ? "The schema offers nothing here" : "Choose…");
        box.setAccessibleText(place.name());
        box.setMinWidth(0);
        box.setMaxWidth(Double.MAX_VALUE);
        return Layouts.column(
                Layouts.CLOSE,
                box,
                Texts.of(pick.error(), Styles.DANGER, Styles.TEXT_SMALL, "field-error"),
                Layouts.slot(pick.content(), picked -> picked(place, picked)));
    }

    /** The box has named the variant, so the field that wraps its content is not named again. */
    private Node picked(Place place, Part.Picked picked) {
        VBox content = Layouts.column(Layouts.CLOSE);
        if (!picked.variant().description().isEmpty()) {
            content.getChildren().add(Texts.hint(picked.variant().description()));
        }
        if (picked.variant().wrapper().isPresent() && picked.part() instanceof Part.Group group) {
            Part.Row only = group.rows().get(0);
            content.getChildren().add(view(place.of(only).bare(), only.part()));
        } else if (!(picked.part() instanceof Part.Fixed)) {
            content.getChildren().add(view(new Place(place.id() + "-value", place.name(), false, ""), picked.part()));
        }
        return content.getChildren().isEmpty() ? content : nested(content);
    }

    private Region items(Place place, Part.Items items) {
        return Layouts.column(
                Layouts.TIGHT,
                Layouts.shownIf(
                        Bindings.isNotEmpty(items.items()),
                        Layouts.each(Layouts.column(12), items.items(), item -> item(place, items, item))),
                Buttons.of(
                        place.id() + "-add",
                        items.keyed() ? "Add an entry" : "Add an item",
                        Feather.PLUS,
                        items::add,
                        Styles.SMALL,
                        Styles.FLAT,
                        Styles.ACCENT));
    }

    private Node item(Place place, Part.Items items, Part.Item item) {
        VBox content = Layouts.column(Layouts.CLOSE);
        item.key().ifPresent(key -> content.getChildren().add(Inputs.text(place.id() + "-key", "Key", key)));
        content.getChildren()
                .add(view(items.keyed() ? new Place(place.id(), "Value", true, "") : place.bare(), item.part()));
        return new HBox(
                Layouts.TIGHT,
                Layouts.growing(nested(content)),
                Buttons.icon(
                        place.id() + "-remove",
                        "Remove this from " + place.name(),
                        Feather.X,
                        () -> items.remove(item)));
    }

    private static Region check(String id, String label, String description, BooleanProperty checked) {
        VBox box = Inputs.check(id, label, description, checked);
        box.getChildren().removeIf(child -> child instanceof Label && description.isEmpty());
        return box;
    }

    private static Region captioned(Place place, String suffix, Region content) {
        if (!place.captioned()) {
            return content;
        }
        VBox captioned = Inputs.labelled(place.name() + suffix, content);
        if (!place.description().isEmpty()) {
            captioned.getChildren().add(1, Texts.hint(place.description()));
        }
        return captioned;
    }

    private static Region nested(Region content) {
        return Layouts.styled(content, "nested");
    }
}
