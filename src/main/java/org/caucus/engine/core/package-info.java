/**
 * What every module of the engine works with: the context of a running message, gas, limits, failures and the router.
 * It knows no module.
 */
@NullMarked
package org.caucus.engine.core;

import org.jspecify.annotations.NullMarked;
