/**
 * The messages of the Factory contract, which creates the four contracts of a Super Account in one transaction.
 */
@NullMarked
package org.caucus.protocol.factory;

import org.jspecify.annotations.NullMarked;
