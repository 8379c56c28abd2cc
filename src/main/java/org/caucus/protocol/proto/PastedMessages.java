package org.caucus.protocol.proto;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/** Messages as people copy them from elsewhere: each a {@link CosmosMsg}, or the Cosmos CLI's JSON with {@code @type}. */
public final class PastedMessages {

    private PastedMessages() {}

    /** Reads one message or a list of them, which the sender is to send. */
    public static List<CosmosMsg> read(String json, Address sender) {
        try {
            return read(Json.parse(Bytes.utf8(json)), sender);
        } catch (JsonException e) {
            throw new BadValueException("This cannot be read: " + e.getMessage() + ".");
        }
    }

    public static List<CosmosMsg> read(JsonNode json, Address sender) {
        List<JsonNode> items = json.isArray() ? json.valueStream().toList() : List.of(json);
        List<CosmosMsg> messages = new ArrayList<>();
        for (JsonNode item : items) {
            String place = "Message " + (messages.size() + 1);
            try {
                messages.add(item.has(TypedJson.TYPE) ? typed(item, sender) : Json.STRICT.read(item, CosmosMsg.class));
            } catch (JsonException e) {
                throw new BadValueException(place + " is not a CosmosMsg: " + e.getMessage() + ".");
            } catch (BadValueException e) {
                throw new BadValueException(place + ": " + e.getMessage());
            }
        }
        return messages;
    }

    /** Another signer is never swapped for the sender in silence: the message was written for someone else's funds. */
    private static CosmosMsg typed(JsonNode json, Address sender) {
        Any packed = TypedJson.read(json);
        MessageTypes.open(packed)
                .flatMap(MessageTypes::signerOf)
                .filter(signer -> !signer.equalsIgnoreCase(sender.toString()))
                .ifPresent(signer -> {
                    throw new BadValueException("It is sent by " + (signer.isEmpty() ? "nobody" : signer)
                            + ", and this account is " + sender + ". Make it again with the account as its sender.");
                });
        return CosmosForm.sentBy(sender, packed);
    }
}
