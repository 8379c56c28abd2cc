/**
 * The messages of cw721 NFT collections that move a token or let someone else move it.
 */
@NullMarked
package org.caucus.protocol.cw721;

import org.jspecify.annotations.NullMarked;
