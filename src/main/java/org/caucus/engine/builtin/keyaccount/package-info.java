/**
 * The sample CW82 account, which obeys one key. It shows the standards at their smallest, and has no protection
 * against replay.
 */
@NullMarked
package org.caucus.engine.builtin.keyaccount;

import org.jspecify.annotations.NullMarked;
