/**
 * Small contracts for a NotaryInfo to use: a verification mechanism, and a post-verification action of each kind.
 * Uploaded code can take the place of any of them.
 */
@NullMarked
package org.caucus.engine.builtin.notary;

import org.jspecify.annotations.NullMarked;
