/**
 * The messages and pass rules of DAO DAO 2: its core, which holds the funds, the single-choice proposal module, and
 * the pre-propose contract that takes deposits. Power is counted in 128 bits, and none of these shapes is cw3's.
 */
@NullMarked
package org.caucus.protocol.daodao;

import org.jspecify.annotations.NullMarked;
