package org.caucus.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.engine.Person;
import org.caucus.protocol.Literals;
import org.caucus.wallet.schema.ContractSchema;
import org.caucus.wallet.schema.Scalar;
import org.caucus.wallet.schema.Shape;
import org.caucus.wallet.schema.Variant;

/** A contract's JSON schema. Its shapes are read on demand, so each is walked as a form would walk it. */
final class SchemaTarget implements Target {

    private static final int MAX_SHAPES = 300;

    private static final List<JsonNode> VALUES = Stream.of(
                    "{}",
                    "[1,'a',null]",
                    "null",
                    "'7'",
                    "-1",
                    "1.5",
                    "true",
                    "{'transfer':{'recipient':'%s','amount':'1'}}")
            .map(json -> Literals.tree(json, Person.ALICE))
            .toList();

    private final Path file;

    SchemaTarget(Path folder) {
        this.file = folder.resolve("execute.json");
    }

    @Override
    public List<ByteString> seeds() {
        return Fixtures.all("../../schemas", ".*");
    }

    @Override
    public boolean check(ByteString document) {
        Optional<ContractSchema> schema =
                Expected.REFUSAL.attempt(() -> ContractSchema.read(Fixtures.write(file, document)));
        Deque<Shape> waiting = new ArrayDeque<>();
        schema.ifPresent(read -> read.entryPoints()
                .forEach(entry -> waiting.add(read.shapeOf(entry).orElseThrow())));
        for (int walked = 0; walked < MAX_SHAPES && !waiting.isEmpty(); walked++) {
            Shape shape = waiting.remove();
            VALUES.forEach(value -> Expected.BAD_VALUE.attempt(() -> shape.faultsOf(value)));
            if (shape instanceof Scalar scalar) {
                Expected.BAD_VALUE.attempt(() -> scalar.hint() + scalar.textOf(scalar.jsonOf("12")));
            }
            inside(shape).forEach(waiting::add);
        }
        return schema.isPresent();
    }

    private static Stream<Shape> inside(Shape shape) {
        if (shape instanceof Shape.Struct struct) {
            return struct.members().stream().map(member -> member.shape().get());
        }
        if (shape instanceof Shape.Choice choice) {
            return choice.variants().stream().map(Variant::shape);
        }
        if (shape instanceof Shape.Tuple tuple) {
            return tuple.items().stream().map(Supplier::get);
        }
        if (shape instanceof Shape.Sequence sequence) {
            return Stream.of(sequence.item().get());
        }
        if (shape instanceof Shape.Dictionary dictionary) {
            return Stream.of(dictionary.value().get());
        }
        return shape instanceof Shape.OrNull optional ? Stream.of(optional.present()) : Stream.empty();
    }
}
