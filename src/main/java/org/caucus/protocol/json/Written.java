package org.caucus.protocol.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says how a record is written when that is not as an object of exactly its components. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Written {

    Form value();

    enum Form {
        /** An object of the components. */
        AS_OBJECT,
        /** An object in which unknown fields are passed over even by a strict reader. */
        AS_OPEN_OBJECT,
        /** The only component, bare: {@code {"height":100}}. */
        AS_VALUE,
        /** Nothing but the variant's name: {@code "member"}. */
        AS_NAME,
        /** An empty array: {@code {"get_factory_state":[]}}. */
        AS_EMPTY_ARRAY
    }
}
