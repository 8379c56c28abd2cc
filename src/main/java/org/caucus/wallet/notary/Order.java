package org.caucus.wallet.notary;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.util.List;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.review.Note;

/**
 * One thing to ask of the notary or its verifier, which a key signs or an account votes on.
 *
 * @param options the transaction's extension options; an account's order has none
 */
public record Order(String heading, CosmosMsg message, List<Any> options, List<Note> notes) {

    static Order of(String heading, Message message) {
        return of(heading, message, List.of(), List.of());
    }

    static Order of(String heading, Message message, List<Any> options, List<Note> notes) {
        return new Order(heading, CosmosMsg.of(message), options, notes);
    }
}
