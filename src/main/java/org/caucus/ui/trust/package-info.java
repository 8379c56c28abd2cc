/**
 * The screen of pinned networks, where a validator set is compared and pinned, and the banner that says how far a
 * request is proven.
 */
@NullMarked
package org.caucus.ui.trust;

import org.jspecify.annotations.NullMarked;
