/**
 * A payment's recipient and amount, and the screen that sends one from a key.
 */
@NullMarked
package org.caucus.ui.payment;

import org.jspecify.annotations.NullMarked;
