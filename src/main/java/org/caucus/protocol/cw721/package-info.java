/**
 * The messages of cw721 NFT collections that move a token, let someone else move it, or tell who holds it.
 */
@NullMarked
package org.caucus.protocol.cw721;

import org.jspecify.annotations.NullMarked;
