package org.caucus.wallet.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Supplier;

/**
 * The form of a JSON value that a contract takes. What a container holds is supplied on demand, since a type may hold
 * itself.
 */
public sealed interface Shape
        permits Scalar,
                Shape.Flag,
                Shape.Constant,
                Shape.OrNull,
                Shape.Struct,
                Shape.Sequence,
                Shape.Tuple,
                Shape.Dictionary,
                Shape.Choice {

    /** True or false. */
    record Flag() implements Shape {}

    record Constant(JsonNode value) implements Shape {}

    /** Rust's {@code Option}. */
    record OrNull(Shape present) implements Shape {}

    /** A field of a struct. */
    record Member(String name, String description, boolean required, Supplier<Shape> shape) {}

    /**
     * An object with named fields.
     *
     * @param open whether it passes over other fields
     */
    record Struct(List<Member> members, boolean open) implements Shape {}

    record Sequence(Supplier<Shape> item, int fewest, int most) implements Shape {}

    record Tuple(List<Supplier<Shape>> items) implements Shape {}

    /** An object whose keys are data. */
    record Dictionary(Supplier<Shape> value) implements Shape {}

    /** Rust's {@code enum}. Those that Sylvia nests for a contract's interfaces are one. */
    record Choice(List<Variant> variants) implements Shape {}

    /** Everything that is wrong with the value. */
    default List<Fault> faultsOf(JsonNode value) {
        return new Conformance().faults(this, value, "");
    }
}
