/**
 * The built-in SD-JWT verifier: a directory of applications and their routes. What a presentation must be to pass a
 * route is in {@code protocol.sdjwt}.
 */
@NullMarked
package org.caucus.engine.builtin.verifier;

import org.jspecify.annotations.NullMarked;
