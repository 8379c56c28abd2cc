/**
 * Protobuf messages as other programs hand them over: packed in an {@code Any}, or in the JSON of the Cosmos CLI. It
 * turns them into {@code CosmosMsg} where there is one that says exactly the same.
 */
@NullMarked
package org.caucus.protocol.proto;

import org.jspecify.annotations.NullMarked;
