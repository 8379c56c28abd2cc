package org.caucus.wallet.nft;

import java.util.List;

/** Which of a holder's tokens a move is for. */
public sealed interface Choosing {
    /** Every one to which the move applies. */
    record All() implements Choosing {}

    record These(List<String> ids) implements Choosing {}
}
