package org.caucus.protocol.tba;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;

/**
 * A registry's terms.
 *
 * @param creationFees any one of them pays for an account
 * @param managers may create and take over accounts for their holders
 */
public record RegistryParams(List<Uint64> allowedCodeIds, List<Coin> creationFees, List<Address> managers) {}
