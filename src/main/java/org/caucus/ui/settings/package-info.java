/**
 * The user's preferences: the theme and the idle lock.
 */
@NullMarked
package org.caucus.ui.settings;

import org.jspecify.annotations.NullMarked;
