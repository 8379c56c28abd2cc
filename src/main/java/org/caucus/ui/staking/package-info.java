/**
 * The NFT screens: an account's Staking tab, the NFTs page, and the forms that create, mint and transfer. The first
 * two share one gallery, which reads names and pictures only for the tiles in view.
 */
@NullMarked
package org.caucus.ui.staking;

import org.jspecify.annotations.NullMarked;
