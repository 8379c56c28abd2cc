/**
 * The screen of one NFT's account: what it holds, and what the NFT's holder does with it. A key signs here, and a
 * Super Account goes on to the composer.
 */
@NullMarked
package org.caucus.ui.tba;

import org.jspecify.annotations.NullMarked;
