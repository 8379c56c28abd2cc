package org.caucus.wallet.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** One check of a value against a shape. */
final class Conformance {

    /** Untagged choices within each other can take a time that doubles with every level. */
    private static final int MAX_STEPS = 500_000;

    private static final int MAX_NAMED = 40;

    private int steps;

    List<Fault> faults(Shape shape, JsonNode value, String path) {
        if (++steps > MAX_STEPS) {
            throw new BadValueException("The message is too intricate to be checked against its schema.");
        }
        if (shape instanceof Scalar scalar) {
            return scalar(scalar, value, path);
        }
        if (shape instanceof Shape.OrNull option) {
            return value.isNull() ? List.of() : faults(option.present(), value, path);
        }
        if (shape instanceof Shape.Flag) {
            return value.isBoolean() ? List.of() : fault(path, "This must be true or false, without quotes.");
        }
        if (shape instanceof Shape.Constant constant) {
            return constant.value().equals(value)
                    ? List.of()
                    : fault(path, "This must be " + shown(constant.value().toString()) + ".");
        }
        if (shape instanceof Shape.Choice choice) {
            return choice(choice, value, path);
        }
        if (shape instanceof Shape.Sequence list) {
            return items(index -> list.item().get(), list.fewest(), list.most(), value, path);
        }
        if (shape instanceof Shape.Tuple tuple) {
            int size = tuple.items().size();
            return items(index -> tuple.items().get(index).get(), size, size, value, path);
        }
        if (!value.isObject()) {
            return fault(path, "This must be an object, in { }.");
        }
        if (shape instanceof Shape.Dictionary map) {
            return value.propertyStream()
                    .flatMap(
                            entry -> faults(map.value().get(), entry.getValue(), within(path, entry.getKey())).stream())
                    .toList();
        }
        return struct((Shape.Struct) shape, value, path);
    }

    private static List<Fault> scalar(Scalar scalar, JsonNode value, String path) {
        try {
            scalar.check(value);
            return List.of();
        } catch (BadValueException wrong) {
            return fault(path, Problem.of(wrong).message());
        }
    }

    private List<Fault> struct(Shape.Struct struct, JsonNode value, String path) {
        List<Fault> faults = new ArrayList<>();
        List<String> names = struct.members().stream().map(Shape.Member::name).toList();
        if (!struct.open()) {
            String known = names.isEmpty() ? "There are none here." : "The fields are " + listed(names) + ".";
            value.propertyStream()
                    .map(Map.Entry::getKey)
                    .filter(name -> !names.contains(name))
                    .forEach(name -> faults.add(new Fault(within(path, name), "There is no such field. " + known)));
        }
        for (Shape.Member member : struct.members()) {
            String place = within(path, member.name());
            if (value.has(member.name())) {
                faults.addAll(faults(member.shape().get(), value.get(member.name()), place));
            } else if (member.required()) {
                faults.add(new Fault(place, "This field is missing."));
            }
        }
        return faults;
    }

    private List<Fault> items(IntFunction<Shape> item, int fewest, int most, JsonNode value, String path) {
        if (!value.isArray()) {
            return fault(path, "This must be a list, in [ ].");
        }
        if (value.size() < fewest || value.size() > most) {
            String bound = value.size() < fewest ? "at least " : "at most ";
            return fault(
                    path,
                    "This must have %s%s."
                            .formatted(
                                    fewest == most ? "" : bound,
                                    Phrases.count(value.size() < fewest ? fewest : most, "item")));
        }
        List<Fault> faults = new ArrayList<>();
        for (int index = 0; index < value.size(); index++) {
            faults.addAll(faults(item.apply(index), value.get(index), path + "[" + index + "]"));
        }
        return faults;
    }

    /** As serde does, it takes the first variant that fits. Failing that, it reports on the one that comes closest. */
    private List<Fault> choice(Shape.Choice choice, JsonNode value, String path) {
        List<List<Fault>> attempts = new ArrayList<>();
        for (Variant variant : choice.variants()) {
            if (variant.isMeantBy(value)) {
                List<Fault> faults = faults(variant.shape(), value, path);
                if (faults.isEmpty()) {
                    return faults;
                }
                attempts.add(faults);
            }
        }
        return attempts.stream()
                .min(Comparator.comparingInt(List::size))
                .orElseGet(() -> fault(path, unmet(choice, value)));
    }

    private static String unmet(Shape.Choice choice, JsonNode value) {
        List<String> names = choice.variants().stream().map(Variant::name).toList();
        if (names.isEmpty()) {
            return "The schema allows nothing here.";
        }
        String given =
                value.isObject() && value.size() == 1 ? value.fieldNames().next() : value.asText();
        if (names.contains(given)) {
            return (value.isObject() ? "Write \"%s\" alone, without { }." : "Write it as {\"%s\": …}.")
                    .formatted(shown(given));
        }
        return (given.isEmpty() ? "This" : "\"" + shown(given) + "\"") + " is not one of " + listed(names) + ".";
    }

    private static String listed(List<String> names) {
        Stream<String> rest =
                Stream.of(names.size() - MAX_NAMED).filter(count -> count > 0).map(count -> count + " more");
        return Phrases.list(Stream.concat(names.stream().limit(MAX_NAMED).map(Conformance::shown), rest)
                .toList());
    }

    private static String shown(String text) {
        return Phrases.clipped(SafeText.line(text));
    }

    private static String within(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private static List<Fault> fault(String path, String complaint) {
        return List.of(new Fault(path, complaint));
    }
}
