/**
 * How a proposal is composed: the actions as they are typed, the inputs that each kind of action declares, and the
 * drafts that are kept. It names no kind but custom JSON, which holds whatever no other can. The kinds are in {@code
 * wallet.actions} and in the packages of features.
 */
@NullMarked
package org.caucus.wallet.compose;

import org.jspecify.annotations.NullMarked;
