/**
 * The transactions that were signed in this home, each in the one state that it is known to be in.
 */
@NullMarked
package org.caucus.ui.transactions;

import org.jspecify.annotations.NullMarked;
