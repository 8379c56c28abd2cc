/**
 * The input for a contract's message: a form that is built from the contract's schema, or else a box of JSON. The
 * message's text is its only state, so a draft needs to keep nothing more.
 */
@NullMarked
package org.caucus.ui.schema;

import org.jspecify.annotations.NullMarked;
