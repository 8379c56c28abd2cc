/**
 * The Identity screen: look up an address, manage issuers and operators, and set the accounts' policies. One form
 * serves every change to the compliance module, built from what the change declares.
 */
@NullMarked
package org.caucus.ui.identity;

import org.jspecify.annotations.NullMarked;
