/**
 * The parts that views are built from. They show and take input, and know no screen.
 */
@NullMarked
package org.caucus.ui.widget;

import org.jspecify.annotations.NullMarked;
