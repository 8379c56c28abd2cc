/**
 * Files that only their owner may read and that are never left half written, and text as editors really save it. The
 * keystore and the rest of the home folder are both stored this way.
 */
@NullMarked
package org.caucus.keys.disk;

import org.jspecify.annotations.NullMarked;
