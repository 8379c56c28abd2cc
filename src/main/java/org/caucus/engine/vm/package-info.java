/**
 * Runs uploaded CosmWasm code on Endive, as a second implementation of the contract interface. A code is checked, made
 * to count its own work, and compiled once; each call then gets a fresh instance that reaches the chain only through
 * its {@code Env}.
 */
@NullMarked
package org.caucus.engine.vm;

import org.jspecify.annotations.NullMarked;
