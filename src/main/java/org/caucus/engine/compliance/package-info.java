/**
 * Swisstronik's registry of identity checks: operators vouch for issuers, and verified issuers record verifications
 * about users. The sandbox has no EVM, so the functions of the real chain's precompile are calls that only contracts
 * can make.
 */
@NullMarked
package org.caucus.engine.compliance;

import org.jspecify.annotations.NullMarked;
