/**
 * Messages in plain words, with every nested layer opened. What cannot be decoded is shown raw and flagged, never left
 * out.
 */
@NullMarked
package org.caucus.wallet.review;

import org.jspecify.annotations.NullMarked;
