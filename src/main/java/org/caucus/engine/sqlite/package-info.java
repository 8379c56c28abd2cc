/**
 * The sandbox's one file: state, blocks and the index of events in SQLite. Nothing is cached in memory, so several
 * processes may share the file.
 */
@NullMarked
package org.caucus.engine.sqlite;

import org.jspecify.annotations.NullMarked;
