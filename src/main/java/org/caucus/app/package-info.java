/**
 * The entry point, and the wiring by constructor of everything else. It is the only package that may import all
 * others.
 */
@NullMarked
package org.caucus.app;

import org.jspecify.annotations.NullMarked;
