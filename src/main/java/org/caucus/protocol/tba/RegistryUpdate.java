package org.caucus.protocol.tba;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** A change of a registry's terms, by its admin or as the chain's sudo message. */
@Union
public sealed interface RegistryUpdate {
    @Written(Written.Form.AS_VALUE)
    record UpdateParams(RegistryParams params) implements RegistryUpdate {}

    record UpdateAllowedCodeIds(List<Uint64> codeIds) implements RegistryUpdate {}

    record UpdateManagers(List<Address> managers) implements RegistryUpdate {}
}
