/**
 * The use cases, one sub-package for each feature; this package puts them together for a home folder and a network.
 * Every rule lives here, so the window and the command line cannot disagree. It imports {@code cosmos}, {@code
 * protocol}, {@code chain} and {@code keys}.
 */
@NullMarked
package org.caucus.wallet;

import org.jspecify.annotations.NullMarked;
