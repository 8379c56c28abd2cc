package org.caucus.wallet.ibc;

/**
 * An IBC connection.
 *
 * @param hostConnection its id on the other chain
 * @param hostChainId as its light client says, which anyone can make up
 */
public record Link(String connection, String hostConnection, String hostChainId) {}
