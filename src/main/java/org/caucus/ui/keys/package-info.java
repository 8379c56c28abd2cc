/**
 * The user's keys: the list, creating and importing one, the password, backups, and a payment from a key.
 */
@NullMarked
package org.caucus.ui.keys;

import org.jspecify.annotations.NullMarked;
