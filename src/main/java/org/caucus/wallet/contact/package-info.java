/**
 * The address book: the user's labels for other people's addresses on one network. A label stands beside an address in
 * every review, so the rules here keep it from passing for an address or for another name.
 */
@NullMarked
package org.caucus.wallet.contact;

import org.jspecify.annotations.NullMarked;
