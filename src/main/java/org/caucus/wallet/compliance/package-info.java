/**
 * The changes to the compliance module, and a user's proof for an adapter. Each change is an {@link
 * org.caucus.wallet.compliance.Errand} that declares what it asks for, so that a key's form, a proposal's action and a
 * command read the same texts by the same rules.
 */
@NullMarked
package org.caucus.wallet.compliance;

import org.jspecify.annotations.NullMarked;
