/**
 * The address book's screen. Its rules are those of {@code wallet.contact}.
 */
@NullMarked
package org.caucus.ui.contacts;

import org.jspecify.annotations.NullMarked;
