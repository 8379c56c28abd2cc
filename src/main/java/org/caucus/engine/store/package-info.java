/**
 * Ordered bytes to bytes: the shape of all chain state, and the overlays that let a transaction or a sub-message be
 * thrown away. It knows nothing of what is stored, or where.
 */
@NullMarked
package org.caucus.engine.store;

import org.jspecify.annotations.NullMarked;
