/**
 * The sandbox: a whole chain in this process, behind the same {@code Chain} interface as a real node. This package
 * assembles the modules and contracts of its sub-packages; together they import only {@code cosmos}, {@code protocol}
 * and {@code chain}.
 */
@NullMarked
package org.caucus.engine;

import org.jspecify.annotations.NullMarked;
