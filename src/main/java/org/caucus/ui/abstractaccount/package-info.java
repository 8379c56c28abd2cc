/**
 * The screens of abstract accounts: those that the user keeps, the registration of a new one, and changes to their
 * module. Signing with one needs no screen of its own, as it is offered wherever a key is.
 */
@NullMarked
package org.caucus.ui.abstractaccount;

import org.jspecify.annotations.NullMarked;
