/**
 * The contract codes of a network: uploading one, and the checksums by which members know what they run.
 */
@NullMarked
package org.caucus.wallet.code;

import org.jspecify.annotations.NullMarked;
