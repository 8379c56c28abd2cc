/**
 * The codes and contracts of a network: uploading and listing codes, with the checksums by which members know what they
 * run, and what a key can ask of any contract or do with it.
 */
@NullMarked
package org.caucus.wallet.code;

import org.jspecify.annotations.NullMarked;
