package org.caucus.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;

/**
 * Where a sandbox has its built-in contracts: the running Factory, and each code's id by the contract's name.
 *
 * @param extraModules the names of those that not every sandbox chain has
 * @param tbaRegistry the registry of token-bound accounts, on a chain with NFTs
 */
public record Deployment(
        Address factory, Map<String, Uint64> codeIds, List<String> extraModules, Optional<Address> tbaRegistry) {}
