package org.caucus.ui.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.schema.MessageText;
import org.caucus.wallet.schema.Scalar;
import org.caucus.wallet.schema.Shape;
import org.caucus.wallet.schema.Variant;

/** Makes the parts of one form, filled in from a value as far as they can hold it. */
final class FormBuilder {

    /** What would take more parts at one go, or lie deeper, is typed as JSON. The window would freeze, or run out of width. */
    private static final int MAX_PARTS = 200;

    private static final int MAX_DEPTH = 24;
    private static final JsonNode NOTHING = MissingNode.getInstance();

    private final Network network;
    private final ObservableValue<Labels> labels;
    private final Runnable onEdit;
    private int room;

    FormBuilder(Network network, ObservableValue<Labels> labels, Runnable onEdit) {
        this.network = network;
        this.labels = labels;
        this.onEdit = onEdit;
    }

    Part build(Shape shape, JsonNode value) {
        room = MAX_PARTS;
        return part(shape, value, 0);
    }

    private Part blank(Shape shape, int depth) {
        room = MAX_PARTS;
        return part(shape, NOTHING, depth);
    }

    private Part part(Shape shape, JsonNode value, int depth) {
        if (shape instanceof Scalar scalar) {
            return leaf(scalar, value, Optional.empty());
        }
        if (shape instanceof Shape.Constant constant) {
            return new Part.Fixed(constant.value());
        }
        if (shape instanceof Shape.Flag) {
            return new Part.Tick(watched(new SimpleBooleanProperty(value.booleanValue())));
        }
        if (shape instanceof Shape.OrNull option) {
            return maybe(option.present(), value, NullNode.getInstance(), depth);
        }
        int width = widthOf(shape, value);
        if (width > room || depth > MAX_DEPTH) {
            return leaf(Scalar.Text.JSON, value, Optional.empty());
        }
        room -= width;
        if (shape instanceof Shape.Choice choice) {
            return pick(choice, value, depth + 1);
        }
        if (shape instanceof Shape.Struct struct) {
            return new Part.Group(
                    struct.members().stream()
                            .sorted(Comparator.comparing(member -> !member.required()))
                            .map(member -> row(member, value.path(member.name()), depth + 1))
                            .toList(),
                    false);
        }
        if (shape instanceof Shape.Tuple tuple) {
            return new Part.Group(
                    IntStream.range(0, width)
                            .mapToObj(index -> new Part.Row(
                                    "item " + (index + 1),
                                    "",
                                    part(tuple.items().get(index).get(), value.path(index), depth + 1)))
                            .toList(),
                    true);
        }
        return shape instanceof Shape.Sequence list
                ? list(list.item().get(), value, depth + 1)
                : map(((Shape.Dictionary) shape).value().get(), value, depth + 1);
    }

    private static int widthOf(Shape shape, JsonNode value) {
        if (shape instanceof Shape.Struct struct) {
            return struct.members().size();
        }
        return shape instanceof Shape.Tuple tuple ? tuple.items().size() : value.size();
    }

    /** A field that is not given is left out, unless it came as null. */
    private Part.Row row(Shape.Member member, JsonNode value, int depth) {
        Shape shape = member.shape().get();
        Part part;
        if (member.required()) {
            part = part(shape, value, depth);
        } else if (shape instanceof Shape.OrNull option) {
            part = maybe(option.present(), value, value.isNull() ? value : NOTHING, depth);
        } else {
            part = maybe(shape, value, NOTHING, depth);
        }
        return new Part.Row(member.name(), member.description(), part);
    }

    private Part maybe(Shape shape, JsonNode value, JsonNode absent, int depth) {
        JsonNode given = value.equals(absent) ? NOTHING : value;
        if (shape instanceof Scalar scalar) {
            return leaf(scalar, given, Optional.of(absent));
        }
        ObjectProperty<Optional<Part>> content = new SimpleObjectProperty<>(
                given.isMissingNode() ? Optional.empty() : Optional.of(part(shape, given, depth)));
        BooleanProperty isGiven = new SimpleBooleanProperty(!given.isMissingNode());
        isGiven.addListener((unused, old, now) -> {
            content.set(content.get().or(() -> Optional.of(blank(shape, depth))));
            onEdit.run();
        });
        return new Part.Maybe(isGiven, content, absent);
    }

    private Part pick(Shape.Choice choice, JsonNode value, int depth) {
        List<Variant> meant = choice.variants().stream()
                .filter(variant -> variant.isMeantBy(value))
                .toList();
        Optional<Variant> first = meant.stream()
                .filter(variant ->
                        meant.size() > 1 && variant.shape().faultsOf(value).isEmpty())
                .findFirst()
                .or(() -> (choice.variants().size() == 1 ? choice.variants() : meant)
                        .stream().findFirst());
        Part.Pick pick = new Part.Pick(
                choice.variants(),
                new SimpleObjectProperty<>(first.orElse(null)),
                new SimpleObjectProperty<>(
                        first.map(variant -> new Part.Picked(variant, part(variant.shape(), value, depth)))),
                new SimpleStringProperty(""));
        // A look at another variant must not cost what was typed for this one.
        Map<Variant, Part.Picked> visited = new HashMap<>();
        pick.content().get().ifPresent(picked -> visited.put(picked.variant(), picked));
        pick.chosen().addListener((unused, old, variant) -> {
            // The box has no value for a moment while it is searched.
            if (variant != null) {
                pick.content()
                        .set(Optional.of(visited.computeIfAbsent(
                                variant, fresh -> new Part.Picked(fresh, blank(fresh.shape(), depth)))));
                pick.error().set("");
                onEdit.run();
            }
        });
        return pick;
    }

    private Part list(Shape item, JsonNode value, int depth) {
        ObservableList<Part.Item> items = FXCollections.observableArrayList(value.valueStream()
                .map(each -> new Part.Item(Optional.empty(), part(item, each, depth)))
                .toList());
        items.subscribe(onEdit);
        return new Part.Items(items, false, () -> new Part.Item(Optional.empty(), blank(item, depth)));
    }

    private Part map(Shape item, JsonNode value, int depth) {
        ObservableList<Part.Item> items = FXCollections.observableArrayList(
                each -> new Observable[] {each.key().orElseThrow().text()});
        value.forEachEntry(
                (key, each) -> items.add(new Part.Item(Optional.of(key(key, items)), part(item, each, depth))));
        items.subscribe(onEdit);
        return new Part.Items(items, true, () -> new Part.Item(Optional.of(key("", items)), blank(item, depth)));
    }

    private static Field<String> key(String initial, ObservableList<Part.Item> items) {
        return new Field<>(
                initial,
                typed -> {
                    if (items.stream()
                                    .filter(item -> item.key()
                                            .orElseThrow()
                                            .text()
                                            .get()
                                            .equals(typed))
                                    .count()
                            > 1) {
                        throw new BadValueException("Another entry has this key.");
                    }
                    return typed;
                },
                items);
    }

    private Part leaf(Scalar scalar, JsonNode value, Optional<JsonNode> ifEmpty) {
        Function<String, JsonNode> reading = typed -> ifEmpty.filter(absent -> typed.isEmpty())
                .or(() -> known(typed, scalar)
                        .filter(Part.Known::meant)
                        .map(name -> TextNode.valueOf(name.address().toString())))
                .orElseGet(() -> scalar.jsonOf(typed));
        Field<JsonNode> field = new Field<>(
                value.isMissingNode() ? "" : scalar.textOf(value),
                typed -> {
                    if (!typed.isEmpty() || ifEmpty.isEmpty()) {
                        scalar.check(scalar == Scalar.Text.JSON ? MessageText.parse(typed) : reading.apply(typed));
                    }
                    return reading.apply(typed);
                },
                labels);
        return new Part.Leaf(
                scalar,
                ifEmpty.isPresent(),
                field,
                reading,
                Bindings.createObjectBinding(() -> known(field.text().get(), scalar), watched(field.text()), labels));
    }

    private Optional<Part.Known> known(String typed, Scalar scalar) {
        if (scalar != Scalar.Text.ADDRESS && scalar != Scalar.Text.PLAIN) {
            return Optional.empty();
        }
        try {
            Address address = labels.getValue().resolve(network, typed);
            return labels.getValue()
                    .of(address)
                    .or(() -> network.hex(address).filter(hex -> network.isHex(typed)))
                    .map(name -> new Part.Known(
                            name, address, scalar == Scalar.Text.ADDRESS || typed.equals(address.toString())));
        } catch (BadValueException neither) {
            return Optional.empty();
        }
    }

    private <P extends ObservableValue<?>> P watched(P input) {
        input.addListener((unused, old, edited) -> onEdit.run());
        return input;
    }
}
