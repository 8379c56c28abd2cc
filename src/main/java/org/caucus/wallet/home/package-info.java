/**
 * The home folder: where each thing is kept, and the versioned JSON files that hold what is not secret. Several
 * processes may share one home.
 */
@NullMarked
package org.caucus.wallet.home;

import org.jspecify.annotations.NullMarked;
