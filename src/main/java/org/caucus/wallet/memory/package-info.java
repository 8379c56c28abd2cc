/**
 * What a real chain said before, kept so that an account opens at once and without a connection. A reading from it is
 * whole or absent, and always carries its height and age.
 */
@NullMarked
package org.caucus.wallet.memory;

import org.jspecify.annotations.NullMarked;
