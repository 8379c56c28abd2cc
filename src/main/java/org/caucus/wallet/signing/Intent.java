package org.caucus.wallet.signing;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.chain.TxResult;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;

/**
 * What a use case wants signed.
 *
 * @param heading a few words, such as "Vote yes"; the review itself is made from the messages
 * @param newcomers names for the contracts that the transaction creates
 * @param keepsake recorded with the transaction and handed back once it is confirmed, even if that is after a restart
 * @param options the transaction's extension options
 * @param onSuccess reads the outcome from the confirmed transaction
 */
public record Intent<T>(
        String heading,
        Identity signer,
        List<CosmosMsg> messages,
        List<Note> notes,
        Labels newcomers,
        Optional<JsonNode> keepsake,
        List<Any> options,
        Function<TxResult, T> onSuccess) {

    public Intent(
            String heading,
            Identity signer,
            List<CosmosMsg> messages,
            List<Note> notes,
            Labels newcomers,
            Optional<JsonNode> keepsake,
            Function<TxResult, T> onSuccess) {
        this(heading, signer, messages, notes, newcomers, keepsake, List.of(), onSuccess);
    }

    public Intent(
            String heading,
            Identity signer,
            List<CosmosMsg> messages,
            List<Note> notes,
            Function<TxResult, T> onSuccess) {
        this(heading, signer, messages, notes, new Labels(Map.of()), Optional.empty(), onSuccess);
    }

    public Intent<T> carrying(List<Any> extensions) {
        return new Intent<>(heading, signer, messages, notes, newcomers, keepsake, extensions, onSuccess);
    }
}
