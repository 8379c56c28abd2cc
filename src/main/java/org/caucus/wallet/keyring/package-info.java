/**
 * Who the user can be on a network, and whether the keystore is unlocked. It joins the keystore with the sample DAO's
 * public keys, and locks after idle time.
 */
@NullMarked
package org.caucus.wallet.keyring;

import org.jspecify.annotations.NullMarked;
