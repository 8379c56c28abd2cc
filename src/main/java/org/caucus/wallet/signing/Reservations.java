package org.caucus.wallet.signing;

import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.wallet.review.Note;

/** Knows which sequences are promised to transactions that are being signed elsewhere. */
public interface Reservations {

    /** What a signer should know before using this sequence of the key. */
    Optional<Note> warningAt(Address signer, long sequence);
}
