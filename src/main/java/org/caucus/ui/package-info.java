/**
 * The window. Each screen has a sub-package with a view, which only binds, and a view model, which holds the screen's
 * state and never touches the scene graph. It imports only {@code wallet} and what that exposes.
 */
@NullMarked
package org.caucus.ui;

import org.jspecify.annotations.NullMarked;
