/**
 * What every view model is made of: background work, validated fields, and the interfaces behind which navigation and
 * dialogs sit. Nothing here needs a window.
 */
@NullMarked
package org.caucus.ui.mvvm;

import org.jspecify.annotations.NullMarked;
