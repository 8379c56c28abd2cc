/**
 * BIP-39 recovery phrases in English, and the BIP-32 paths along which keys are derived from them.
 */
@NullMarked
package org.caucus.keys.phrase;

import org.jspecify.annotations.NullMarked;
