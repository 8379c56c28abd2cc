/**
 * Key files that other programs write: the Cosmos CLI's armoured export and Ethereum's V3 file. Each format has one
 * class.
 */
@NullMarked
package org.caucus.keys.foreign;

import org.jspecify.annotations.NullMarked;
