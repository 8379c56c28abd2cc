/**
 * What a light client checks: that validators signed a header, and that a header's state holds a value. It works on
 * bytes alone, and knows no clock and nothing of whom to trust. Each check refuses with a {@code BadValueException}
 * that says what is wrong.
 */
@NullMarked
package org.caucus.protocol.light;

import org.jspecify.annotations.NullMarked;
