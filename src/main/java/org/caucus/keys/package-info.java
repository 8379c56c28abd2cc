/**
 * Private keys and the secrets that guard them. The sub-packages derive keys from phrases, read other programs' key
 * files, and keep the keystore. Together they import only {@code cosmos}, and no message of theirs repeats a secret.
 */
@NullMarked
package org.caucus.keys;

import org.jspecify.annotations.NullMarked;
