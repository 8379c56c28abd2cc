/**
 * Works out what a relayer has to do, from nothing but the state of the two chains. It only reads: a step that was
 * taken is no longer found, so none is lost or taken twice, whoever stops when.
 */
@NullMarked
package org.caucus.engine.relay;

import org.jspecify.annotations.NullMarked;
