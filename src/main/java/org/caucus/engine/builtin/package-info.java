/**
 * What the built-in contracts share: typed messages, and typed storage laid out as cw-storage-plus lays it out. Each
 * contract has a sub-package and reaches the others only by messages and queries.
 */
@NullMarked
package org.caucus.engine.builtin;

import org.jspecify.annotations.NullMarked;
