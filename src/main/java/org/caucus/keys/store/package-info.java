/**
 * The keystore: named keys in one file, each encrypted under a key that Argon2id derives from the password. Names and
 * public keys can be read without the password. The formats are described in {@code docs/keys.md}.
 */
@NullMarked
package org.caucus.keys.store;

import org.jspecify.annotations.NullMarked;
