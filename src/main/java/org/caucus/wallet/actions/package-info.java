/**
 * The kinds of action that every account is offered, one class each, and the catalogue that lists them. A kind knows
 * its inputs and its messages, and nothing of how a front shows them.
 */
@NullMarked
package org.caucus.wallet.actions;

import org.jspecify.annotations.NullMarked;
