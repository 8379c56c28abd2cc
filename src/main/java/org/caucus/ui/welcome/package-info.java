/**
 * The first screen, shown until there is an account: the few ways in, and the sample DAO.
 */
@NullMarked
package org.caucus.ui.welcome;

import org.jspecify.annotations.NullMarked;
