/**
 * The form for a new proposal: a payment, a change of members, or a change of settings.
 */
@NullMarked
package org.caucus.ui.newproposal;

import org.jspecify.annotations.NullMarked;
