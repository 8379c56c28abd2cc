/**
 * An account's proposals: the list with its filter and search, and beside it one proposal with its tally and what the
 * user can do about it.
 */
@NullMarked
package org.caucus.ui.proposals;

import org.jspecify.annotations.NullMarked;
