/**
 * The Contracts screen: a network's codes and their contracts, and the forms that upload, instantiate, execute, query
 * and migrate. A form is signed by a key, or handed to the composer as an account's proposal.
 */
@NullMarked
package org.caucus.ui.contracts;

import org.jspecify.annotations.NullMarked;
