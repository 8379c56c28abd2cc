/**
 * The built-in Membership: cw4-group, with the history that lets a proposal count the weights of its own day.
 */
@NullMarked
package org.caucus.engine.builtin.membership;

import org.jspecify.annotations.NullMarked;
