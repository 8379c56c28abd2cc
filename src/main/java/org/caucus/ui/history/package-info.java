/**
 * An account's History tab. It shows what {@code wallet.history} found, under its warnings.
 */
@NullMarked
package org.caucus.ui.history;

import org.jspecify.annotations.NullMarked;
