package org.caucus.protocol.ica;

import org.caucus.cosmos.Address;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/** Creates a controller of version 0.1. Its admin is the sender unless one is named. */
public record LegacyInstantiate(@OmittedIfNull @Nullable Address admin) {}
