/**
 * What a contract is to the engine: CosmWasm's entry points, and what a contract sees and returns. The wasm module
 * calls through this package, and the built-in contracts implement it.
 */
@NullMarked
package org.caucus.engine.contract;

import org.jspecify.annotations.NullMarked;
