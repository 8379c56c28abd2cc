/**
 * JSON as CosmWasm contracts write it, bound to records and sealed interfaces: snake-case fields, unions with one key,
 * large numbers as strings. A component is optional exactly when it is {@code @Nullable}.
 */
@NullMarked
package org.caucus.protocol.json;

import org.jspecify.annotations.NullMarked;
