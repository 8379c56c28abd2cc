/**
 * Amounts, durations and voting rules as people type and read them, and other people's text made safe to show. Nothing
 * here asks a chain.
 */
@NullMarked
package org.caucus.wallet.words;

import org.jspecify.annotations.NullMarked;
