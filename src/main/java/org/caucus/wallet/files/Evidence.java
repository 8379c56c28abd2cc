package org.caucus.wallet.files;

import java.util.List;
import org.caucus.protocol.light.StoreProof;

/** What shows that a request's proposals are the chain's: a block, and each proposal's record in the state that it commits to. */
public record Evidence(SignedBlock block, List<StoreProof> records) {}
