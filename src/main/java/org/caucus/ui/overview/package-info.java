/**
 * An account at a glance: balances, members, settings and the address to receive at.
 */
@NullMarked
package org.caucus.ui.overview;

import org.jspecify.annotations.NullMarked;
