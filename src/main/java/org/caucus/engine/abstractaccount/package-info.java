/**
 * D-Chain's abstractaccount module, by which a contract is itself the signer of a transaction. It registers such
 * accounts, keeps the settings of its authority, and has each account's contract judge its transactions. It reaches
 * contracts only through the wasm module.
 */
@NullMarked
package org.caucus.engine.abstractaccount;

import org.jspecify.annotations.NullMarked;
