package org.caucus.wallet.files;

/** A recent block of a chain, from which an offline machine can pin its validators. */
public record TrustFile(String chainId, SignedBlock block) implements CaucusFile {}
