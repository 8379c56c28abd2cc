/**
 * ICS-20: coins that leave for the other chain are held in escrow here and minted there as {@code ibc/} vouchers. It
 * moves coins through the bank and packets through IBC's core.
 */
@NullMarked
package org.caucus.engine.transfer;

import org.jspecify.annotations.NullMarked;
