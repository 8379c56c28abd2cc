/**
 * The wasm module: codes, contract instances, and the running of contracts with their sub-messages and replies. It
 * moves funds through the bank module and sends everything else through the router.
 */
@NullMarked
package org.caucus.engine.wasm;

import org.jspecify.annotations.NullMarked;
