package org.caucus.protocol.factory;

import org.caucus.cosmos.Uint64;

/** The codes from which a Factory makes accounts. This is also its instantiate message. */
public record FactoryCodes(
        Uint64 walletCodeId, Uint64 membershipCodeId, Uint64 voteCodeId, Uint64 cwIcaControllerCodeId) {}
