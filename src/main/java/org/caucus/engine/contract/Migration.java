package org.caucus.engine.contract;

import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;

/**
 * Who replaces a contract's code.
 *
 * @param oldVersion the version of the state's layout that the old code declared, if it did
 */
public record Migration(Address admin, Optional<Uint64> oldVersion) {}
