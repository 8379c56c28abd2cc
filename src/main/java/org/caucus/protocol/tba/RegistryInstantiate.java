package org.caucus.protocol.tba;

/** Creates a registry. Whoever sends it is its admin for good. */
public record RegistryInstantiate(RegistryParams params) {}
