package org.caucus.protocol.json;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What reflection says about a record's JSON.
 *
 * @param tags the keys that lead to a variant, outermost first; none if the record is in no union
 */
record RecordShape(Constructor<?> constructor, Written.Form form, List<Component> components, List<String> tags) {

    record Component(String name, Type type, boolean optional, boolean omittedIfNull, Method accessor) {}

    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return inspect(type);
        }
    };

    static RecordShape of(Class<?> type) {
        return SHAPES.get(type);
    }

    static Written.Form formOf(Class<?> type) {
        Written written = type.getAnnotation(Written.class);
        return written == null ? Written.Form.AS_OBJECT : written.value();
    }

    private static RecordShape inspect(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return new RecordShape(
                    constructor,
                    formOf(type),
                    Arrays.stream(components).map(RecordShape::inspect).toList(),
                    tagsOf(type));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Every record has a canonical constructor", e);
        }
    }

    private static Component inspect(RecordComponent component) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return new Component(
                Names.of(component, component.getName()),
                component.getGenericType(),
                optional,
                component.isAnnotationPresent(OmittedIfNull.class),
                accessor);
    }

    private static List<String> tagsOf(Class<?> type) {
        return Arrays.stream(type.getInterfaces())
                .filter(parent -> parent.isAnnotationPresent(Union.class))
                .flatMap(union -> Stream.concat(tagsOf(union).stream(), Stream.of(Names.of(type))))
                .toList();
    }
}
