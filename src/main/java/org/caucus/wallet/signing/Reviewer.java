package org.caucus.wallet.signing;

import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Labels;

/** Works out what a transaction's messages do. It is given their bytes, and nothing of what they are meant to do. */
public interface Reviewer {

    /**
     * Assesses one transaction.
     *
     * @param newcomers names for the contracts that it creates
     * @param tried its simulation without a fee; absent where the node does not simulate
     */
    Assessment assess(Address signer, UnsignedTx transaction, Labels newcomers, Optional<Simulation> tried);
}
