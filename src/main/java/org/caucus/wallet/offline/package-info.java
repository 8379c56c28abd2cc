/**
 * Signing on a machine with no network: exporting a request, reviewing and signing it from its bytes alone, and
 * comparing what comes back with the chain before it is sent.
 */
@NullMarked
package org.caucus.wallet.offline;

import org.jspecify.annotations.NullMarked;
