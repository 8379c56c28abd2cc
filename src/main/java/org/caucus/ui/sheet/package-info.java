/**
 * The dialogs, which lie over the window: the review before a signature, the password prompt and the confirmation.
 */
@NullMarked
package org.caucus.ui.sheet;

import org.jspecify.annotations.NullMarked;
