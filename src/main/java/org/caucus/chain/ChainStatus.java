package org.caucus.chain;

import org.caucus.cosmos.BlockInfo;

/** Which chain this is and how far it has come. */
public record ChainStatus(String chainId, BlockInfo latest) {}
