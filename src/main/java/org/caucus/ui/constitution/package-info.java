/**
 * The editor of an account's members, threshold and options. Creating an account and proposing a change to one both
 * use it.
 */
@NullMarked
package org.caucus.ui.constitution;

import org.jspecify.annotations.NullMarked;
