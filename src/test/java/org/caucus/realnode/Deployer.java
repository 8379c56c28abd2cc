package org.caucus.realnode;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;

/** Puts built contracts on some chain. A message is JSON with single quotes. */
public interface Deployer {

    /** Uploads the contract the first time that it is asked for. */
    Uint64 code(Build build);

    Address instantiate(Build build, String message);
}
