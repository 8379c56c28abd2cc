/**
 * The messages of a cw20 token, in which an account may ask for its proposal deposits.
 */
@NullMarked
package org.caucus.protocol.cw20;

import org.jspecify.annotations.NullMarked;
