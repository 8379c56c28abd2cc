package org.caucus.engine.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.sqlite.Database;
import org.caucus.engine.sqlite.StateTable;

class OverlayTest {

    enum Action {
        SET,
        DELETE,
        OPEN,
        COMMIT,
        DISCARD
    }

    record Step(Action action, ByteString key, ByteString other) {}

    private record Layer(KvStore store, MemoryStore model) {}

    @Provide
    Arbitrary<List<Step>> histories() {
        // Few, short keys of the bytes at the edges, so that they collide and are prefixes of each other.
        Arbitrary<ByteString> keys = Arbitraries.of("00", "7f", "80", "ff")
                .list()
                .ofMaxSize(2)
                .map(bytes -> Bytes.fromHex(String.join("", bytes)));
        Arbitrary<Action> actions = Arbitraries.frequency(
                Tuple.of(6, Action.SET),
                Tuple.of(4, Action.DELETE),
                Tuple.of(3, Action.OPEN),
                Tuple.of(1, Action.COMMIT),
                Tuple.of(1, Action.DISCARD));
        return Combinators.combine(actions, keys, keys)
                .as(Step::new)
                .list()
                .ofMinSize(20)
                .ofMaxSize(60);
    }

    @Property(tries = 100, seed = "20270104")
    void nestedOverlaysOnTheDatabaseBehaveLikeCopiesOfASortedMap(@ForAll("histories") List<Step> steps)
            throws IOException {
        Path file = Files.createTempFile("caucus-overlay", ".db");
        try (Database database = Database.open(file)) {
            database.write(() -> {
                Deque<Layer> layers = new ArrayDeque<>(List.of(new Layer(new StateTable(database), new MemoryStore())));
                for (Step step : steps) {
                    apply(step, layers);
                    layers.forEach(layer -> assertAgree(layer.store(), layer.model(), step));
                    Layer top = layers.element();
                    assertAgree(top.store().prefixed(step.other()), top.model().under(step.other()), step);
                }
                return layers;
            });
        } finally {
            Files.delete(file);
        }
    }

    private static void apply(Step step, Deque<Layer> layers) {
        Layer top = layers.element();
        switch (step.action()) {
            case SET -> Stream.of(top.store(), top.model()).forEach(store -> store.set(step.key(), step.other()));
            case DELETE -> Stream.of(top.store(), top.model()).forEach(store -> store.delete(step.key()));
            case OPEN ->
                layers.push(new Layer(new Overlay(top.store()), top.model().copy()));
            case COMMIT -> {
                if (top.store() instanceof Overlay overlay) {
                    overlay.commit();
                    layers.pop();
                    layers.push(new Layer(layers.pop().store(), top.model()));
                }
            }
            case DISCARD -> layers.removeIf(layer -> layer == top && layer.store() instanceof Overlay);
        }
    }

    private static void assertAgree(KvStore store, MemoryStore model, Step step) {
        assertThat(store.get(step.key())).isEqualTo(model.get(step.key()));
        for (KeyRange range : List.of(KeyRange.ALL, new KeyRange(step.key(), step.other()))) {
            for (KvStore.Order order : KvStore.Order.values()) {
                assertThat(store.scan(range, order).toList())
                        .isEqualTo(model.scan(range, order).toList());
            }
        }
    }
}
