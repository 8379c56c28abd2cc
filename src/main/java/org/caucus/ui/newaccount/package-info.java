/**
 * Getting an account: the wizard that creates one, and the form that imports one.
 */
@NullMarked
package org.caucus.ui.newaccount;

import org.jspecify.annotations.NullMarked;
