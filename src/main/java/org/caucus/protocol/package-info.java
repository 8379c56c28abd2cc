/**
 * The messages and queries of modules and contracts as Java types, shared by the engine that answers them and the
 * wallet that sends them. Each contract has a sub-package. It imports only {@code cosmos}.
 */
@NullMarked
package org.caucus.protocol;

import org.jspecify.annotations.NullMarked;
