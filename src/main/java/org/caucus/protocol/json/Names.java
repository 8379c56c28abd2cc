package org.caucus.protocol.json;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedElement;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;

/** How Java names are spelled in JSON. */
final class Names {

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");

    private Names() {}

    static String of(AnnotatedElement element, String javaName) {
        Named named = element.getAnnotation(Named.class);
        return named == null ? WORD_BREAK.matcher(javaName).replaceAll("_").toLowerCase(Locale.ROOT) : named.value();
    }

    static String of(Class<?> variant) {
        return of(variant, variant.getSimpleName());
    }

    static String of(Enum<?> constant) {
        try {
            return of(constant.getDeclaringClass().getField(constant.name()), constant.name());
        } catch (NoSuchFieldException e) {
            throw new LinkageError("Every enum constant is a field", e);
        }
    }

    /** The complaint about a name that is not among the known ones, worded as Rust's serde words it. */
    static String unknown(String kind, String name, Collection<String> known) {
        String expected = known.stream().map(each -> "`" + each + "`").collect(joining(", "));
        return "unknown %s `%s`, %s"
                .formatted(kind, name, known.isEmpty() ? "there are no fields" : "expected one of " + expected);
    }
}
