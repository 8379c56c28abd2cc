package org.caucus.protocol.tba;

/**
 * An NFT.
 *
 * @param collection a denom id of x/onft, or the address of a cw721 contract
 */
public record TokenInfo(String collection, String id) {}
