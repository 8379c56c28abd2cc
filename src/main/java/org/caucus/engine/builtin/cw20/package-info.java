/**
 * The built-in cw20 token: cw20-base without its logo and marketing text.
 */
@NullMarked
package org.caucus.engine.builtin.cw20;

import org.jspecify.annotations.NullMarked;
