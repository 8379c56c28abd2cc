package org.caucus.cosmos;

import java.time.Instant;

/** Where a chain stands: what contracts know of the block that they run in. */
public record BlockInfo(long height, Instant time) {}
