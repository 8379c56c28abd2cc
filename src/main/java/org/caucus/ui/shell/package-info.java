/**
 * The window around the screens: the side bar, the play-money banner, notifications, the theme, and the mapping of
 * routes to screens. It is the only package that knows every screen.
 */
@NullMarked
package org.caucus.ui.shell;

import org.jspecify.annotations.NullMarked;
