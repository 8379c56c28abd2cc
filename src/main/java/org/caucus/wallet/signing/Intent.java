package org.caucus.wallet.signing;

import java.util.List;
import java.util.function.Function;
import org.caucus.chain.TxResult;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;

/**
 * What a use case wants signed.
 *
 * @param heading a few words, such as "Vote yes"; the review itself is made from the messages
 * @param onSuccess reads the outcome from the confirmed transaction, and records what must be recorded
 */
public record Intent<T>(
        String heading, Identity signer, List<CosmosMsg> messages, List<Note> notes, Function<TxResult, T> onSuccess) {}
