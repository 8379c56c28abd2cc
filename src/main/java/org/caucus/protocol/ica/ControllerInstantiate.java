package org.caucus.protocol.ica;

import org.caucus.cosmos.Address;
import org.jspecify.annotations.Nullable;

/** Creates a controller. Its owner is the sender unless one is named. */
public record ControllerInstantiate(
        @Nullable Address owner,
        ChannelOptions channelOpenInitOptions,
        @Nullable Address sendCallbacksTo) {}
