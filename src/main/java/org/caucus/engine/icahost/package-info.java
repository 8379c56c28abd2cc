/**
 * The ICS-27 host, which keeps an account for each controller on the other chain and runs its packets' messages as
 * that account. It reaches other modules only through the router.
 */
@NullMarked
package org.caucus.engine.icahost;

import org.jspecify.annotations.NullMarked;
