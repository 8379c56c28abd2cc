/**
 * The parts of a review as they are drawn: actions, risks, effects with the flow of funds, fingerprints and exact
 * JSON. Every screen that shows a proposal or asks for a signature is built of them.
 */
@NullMarked
package org.caucus.ui.review;

import org.jspecify.annotations.NullMarked;
