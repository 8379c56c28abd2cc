/**
 * Token-bound accounts: finding an NFT's account in a CW83 registry, what it holds, who may do what with it, and the
 * messages for that. It also asks any contract for its CW22 interfaces and CW81 signature checks.
 */
@NullMarked
package org.caucus.wallet.tba;

import org.jspecify.annotations.NullMarked;
