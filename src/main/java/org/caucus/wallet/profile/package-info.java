/**
 * The networks that the user has added: working out a profile from a node and from chain-registry files, and keeping
 * it. No node is contacted but those that the user names.
 */
@NullMarked
package org.caucus.wallet.profile;

import org.jspecify.annotations.NullMarked;
