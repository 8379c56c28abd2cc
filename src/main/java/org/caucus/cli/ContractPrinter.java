package org.caucus.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.wallet.code.Excerpt;
import org.caucus.wallet.code.Instance;
import org.caucus.wallet.code.StoredCode;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.schema.ContractSchema;
import org.caucus.wallet.schema.Shape;
import org.caucus.wallet.schema.Variant;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/** Prints codes, contracts and schemas. */
record ContractPrinter(Invocation invocation) {

    private record CodesJson(
            List<StoredCode> codes, @Nullable String nextPage) {}

    private record InstancesJson(
            StoredCode code,
            List<Instance> contracts,
            @Nullable String nextPage) {}

    private record SchemaJson(String name, Map<String, List<String>> messages) {}

    void codes(Excerpt<StoredCode> page) {
        print().result(new CodesJson(page.items(), keyAfter(page)), () -> {
            print().table(
                            "",
                            page.items().stream()
                                    .map(code -> List.of(
                                            code.codeId().toString(),
                                            code.checksum(),
                                            SafeText.line(code.creator()),
                                            Objects.requireNonNullElse(code.role(), "")))
                                    .toList());
            foot(page, "The chain has no code yet. 'caucus contract store' uploads one.");
        });
    }

    void instances(StoredCode code, Excerpt<Instance> page) {
        print().result(new InstancesJson(code, page.items(), keyAfter(page)), () -> {
            Labels labels = invocation.session().labels();
            describe("Code " + code.codeId(), code.facts(labels));
            page.items().forEach(instance -> describe("\n" + instance.title(), instance.facts(labels)));
            foot(page, "No contract runs it. 'caucus contract instantiate' makes one.");
        });
    }

    void instance(Instance instance, StoredCode code) {
        print().result(instance, () -> {
            Labels labels = invocation.session().labels();
            describe(instance.title(), instance.facts(labels));
            describe("It runs code " + code.codeId(), code.facts(labels));
        });
    }

    void schema(ContractSchema schema) {
        Map<String, List<String>> messages = new LinkedHashMap<>();
        schema.entryPoints()
                .forEach(entry ->
                        messages.put(entry.word(), namesIn(schema.shapeOf(entry).orElseThrow())));
        print().result(
                        new SchemaJson(schema.name(), messages),
                        () -> describe(
                                messages.isEmpty()
                                        ? "No schema is remembered for this code."
                                        : "Messages to this code are checked against " + schema.title() + ".",
                                messages.entrySet().stream()
                                        .map(entry -> new Fact(
                                                entry.getKey(), SafeText.line(String.join(", ", entry.getValue()))))
                                        .toList()));
    }

    void events(List<Event> events) {
        events.forEach(event -> describe(
                "Event " + SafeText.line(event.type()),
                event.attributes().stream()
                        .map(each -> new Fact(SafeText.line(each.key()), SafeText.line(each.value())))
                        .toList()));
    }

    /** An enum's variants, or a struct's fields. */
    private static List<String> namesIn(Shape shape) {
        if (shape instanceof Shape.Choice choice) {
            return choice.variants().stream().map(Variant::name).toList();
        }
        return shape instanceof Shape.Struct struct
                ? struct.members().stream().map(Shape.Member::name).toList()
                : List.of();
    }

    private void describe(String heading, List<Fact> facts) {
        print().say(heading);
        print().facts("  ", facts);
    }

    private void foot(Excerpt<?> page, String ifNone) {
        if (page.next().isPresent()) {
            print().say("There are older ones. Add --page " + keyAfter(page) + " to see them.");
        } else if (page.items().isEmpty()) {
            print().say(ifNone);
        }
    }

    private static @Nullable String keyAfter(Excerpt<?> page) {
        return page.next().map(Bytes::hex).orElse(null);
    }

    private Printer print() {
        return invocation.print();
    }
}
