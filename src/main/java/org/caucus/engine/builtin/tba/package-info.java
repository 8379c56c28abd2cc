/**
 * The CW83 registry that gives each NFT of x/onft one account, and that account. They share how they ask who holds an
 * NFT, and otherwise reach each other only by messages.
 */
@NullMarked
package org.caucus.engine.builtin.tba;

import org.jspecify.annotations.NullMarked;
