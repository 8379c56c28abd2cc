/**
 * The screen on which a proposal is composed from actions, and kept as a draft meanwhile. Most forms are built from
 * the inputs that their kind declares; {@code Editors} and {@code EditorViews} name the few that have a form of their
 * own.
 */
@NullMarked
package org.caucus.ui.composer;

import org.jspecify.annotations.NullMarked;
