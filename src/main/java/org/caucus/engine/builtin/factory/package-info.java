/**
 * The built-in Factory, which creates a Super Account's four contracts at predictable addresses and lists them by
 * creator.
 */
@NullMarked
package org.caucus.engine.builtin.factory;

import org.jspecify.annotations.NullMarked;
