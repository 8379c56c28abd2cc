package org.caucus.ui.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.schema.Scalar;
import org.caucus.wallet.schema.Variant;
import org.jspecify.annotations.Nullable;

/** The state of a piece of a message's form. */
sealed interface Part {

    /** What it holds, right or wrong. It is the missing node where that is nothing. */
    JsonNode json();

    /** Shows the errors of its inputs, and says whether there are none. */
    boolean validate();

    /**
     * A typed value.
     *
     * @param reading what its text stands for
     * @param named the one of the user's addresses that its text is, or is the name of
     */
    record Leaf(
            Scalar scalar,
            boolean optional,
            Field<JsonNode> field,
            Function<String, JsonNode> reading,
            ObservableValue<Optional<Known>> named)
            implements Part {
        @Override
        public JsonNode json() {
            return reading.apply(field.text().get());
        }

        @Override
        public boolean validate() {
            return Field.allValid(field);
        }
    }

    /**
     * One of the user's named addresses.
     *
     * @param meant false if it is only the name, as text, that would be sent
     */
    record Known(String name, Address address, boolean meant) {}

    record Tick(BooleanProperty checked) implements Part {
        @Override
        public JsonNode json() {
            return BooleanNode.valueOf(checked.get());
        }

        @Override
        public boolean validate() {
            return true;
        }
    }

    record Fixed(JsonNode json) implements Part {
        @Override
        public boolean validate() {
            return true;
        }
    }

    /** Something that may be left out. Its content is made when it is first given, as a type may hold itself. */
    record Maybe(BooleanProperty given, ObjectProperty<Optional<Part>> content, JsonNode absent) implements Part {
        @Override
        public JsonNode json() {
            return content.get().filter(part -> given.get()).map(Part::json).orElse(absent);
        }

        @Override
        public boolean validate() {
            return content.get().filter(part -> given.get()).map(Part::validate).orElse(true);
        }
    }

    record Row(String name, String description, Part part) {}

    /** A struct's fields, or a tuple's items. */
    record Group(List<Row> rows, boolean tuple) implements Part {
        @Override
        public JsonNode json() {
            if (tuple) {
                return listOf(rows.stream().map(Row::part));
            }
            ObjectNode fields = JsonNodeFactory.instance.objectNode();
            for (Row row : rows) {
                JsonNode value = row.part().json();
                if (!value.isMissingNode()) {
                    fields.set(row.name(), value);
                }
            }
            return fields;
        }

        @Override
        public boolean validate() {
            return allValid(rows.stream().map(Row::part));
        }

        /** What it comes to, if it is cosmwasm-std's {@code Coin}. */
        Optional<Coin> coin() {
            try {
                return Optional.of(rows)
                        .filter(both -> both.size() == 2)
                        .map(both -> Json.STRICT.read(json(), Coin.class))
                        .filter(coin -> Coin.isDenom(coin.denom()));
            } catch (JsonException somethingElse) {
                return Optional.empty();
            }
        }
    }

    /** An item of a list, or with a key, of a map. */
    record Item(Optional<Field<String>> key, Part part) {}

    record Items(ObservableList<Item> items, boolean keyed, Supplier<Item> blank) implements Part {
        void add() {
            items.add(blank.get());
        }

        void remove(Item item) {
            items.remove(item);
        }

        @Override
        public JsonNode json() {
            if (!keyed) {
                return listOf(items.stream().map(Item::part));
            }
            ObjectNode entries = JsonNodeFactory.instance.objectNode();
            items.forEach(item -> entries.set(item.key().orElseThrow().text().get(), orNull(item.part())));
            return entries;
        }

        @Override
        public boolean validate() {
            boolean keysAreFine = Field.allValid(
                    items.stream().flatMap(item -> item.key().stream()).toArray(Field<?>[]::new));
            return allValid(items.stream().map(Item::part)) && keysAreFine;
        }
    }

    /** One of a choice's variants, none of which is chosen for the user unless it is the only one. */
    record Pick(
            List<Variant> variants,
            ObjectProperty<@Nullable Variant> chosen,
            ObjectProperty<Optional<Picked>> content,
            StringProperty error)
            implements Part {
        @Override
        public JsonNode json() {
            return content.get().map(picked -> picked.part().json()).orElse(MissingNode.getInstance());
        }

        @Override
        public boolean validate() {
            error.set(content.get().isEmpty() ? "Choose one." : "");
            return content.get().map(picked -> picked.part().validate()).orElse(false);
        }
    }

    record Picked(Variant variant, Part part) {}

    private static JsonNode listOf(Stream<Part> parts) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(parts.map(Part::orNull).toList());
    }

    private static JsonNode orNull(Part part) {
        JsonNode value = part.json();
        return value.isMissingNode() ? JsonNodeFactory.instance.nullNode() : value;
    }

    /** Goes through all of them, so that every error shows. */
    private static boolean allValid(Stream<Part> parts) {
        return !parts.map(Part::validate).toList().contains(false);
    }
}
