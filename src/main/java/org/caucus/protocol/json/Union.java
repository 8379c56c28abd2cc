package org.caucus.protocol.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a sealed interface whose JSON is an object with one key, the variant's name in snake case. A variant that is
 * itself a union adds one more level, as {@code bank} does in {@code {"bank":{"send":{…}}}}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Union {}
