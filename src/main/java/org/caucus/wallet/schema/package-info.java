/**
 * What a contract's messages look like, read from the JSON Schema files that cosmwasm-schema writes, and the check of
 * a message against that. Schemas are remembered in the home folder by their code's checksum. Nothing here follows a
 * reference out of a file.
 */
@NullMarked
package org.caucus.wallet.schema;

import org.jspecify.annotations.NullMarked;
