package org.caucus.wallet.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.proto.gov.MsgSubmitProposal;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.protocol.proto.TypedJson;

/** Reads the forms in which other programs write a proposal or its messages. */
final class ForeignProposal {

    /** An older form has others, which say what the proposal does. Without them it would pass for one of text only. */
    private static final Set<String> GOV_FIELDS =
            Set.of("messages", "metadata", "deposit", "title", "summary", "description", "expedited");

    private ForeignProposal() {}

    static ProposalFile read(JsonNode json) {

        // A message of its own may have fields of these names.
        if (json.has(TypedJson.TYPE)) {
            return ProposalFile.unproposed("", "", List.of(json));
        }
        List<String> holders = Stream.of("propose", "msgs", "body", "messages")
                .filter(json::has)
                .toList();
        if (holders.size() > 1) {
            throw new BadValueException(
                    "It has both \"%s\" and \"%s\", and only one can hold the messages. Remove the other."
                            .formatted(holders.get(0), holders.get(1)));
        }
        if (json.has("propose")) {
            // DAO DAO's pre-propose contract takes the same fields, wrapped once more.
            JsonNode wrapped = json.at("/propose/msg/propose");
            return ofCw3(wrapped.isObject() && json.get("propose").size() == 1 ? wrapped : json.get("propose"));
        }
        if (json.has("msgs")) {
            return ofCw3(json);
        }
        if (json.has("body")) {
            return ProposalFile.unproposed("", text(json.get("body"), "memo"), list(json.get("body"), "messages"));
        }
        if (json.has("messages") || json.has("deposit")) {
            return ofCosmosCli(json);
        }
        if (json.isArray() || (json.isObject() && json.size() == 1)) {
            return ProposalFile.unproposed(
                    "", "", json.isArray() ? json.valueStream().toList() : List.of(json));
        }
        throw new BadValueException(
                "This is not a proposal, a list of messages, a signing request or a signed transaction.");
    }

    private static ProposalFile ofCw3(JsonNode propose) {
        JsonNode latest = propose.path("latest");
        if (latest.isObject() && !latest.has("never")) {
            throw new BadValueException(
                    "It asks to end the voting early, and Caucus always gives members the whole period. Remove the field \"latest\".");
        }
        return ProposalFile.unproposed(text(propose, "title"), text(propose, "description"), list(propose, "msgs"));
    }

    /** The {@code proposal.json} of the gov and group modules. Messages that only governance may send are put to it, by a proposer left open. */
    private static ProposalFile ofCosmosCli(JsonNode json) {
        List<JsonNode> messages = json.hasNonNull("messages") ? list(json, "messages") : List.of();
        String title = text(json, "title");
        String summary = json.has("summary") ? text(json, "summary") : text(json, "description");
        if (!json.has("deposit") || !messages.stream().allMatch(ForeignProposal::isSentByGovernance)) {
            return ProposalFile.unproposed(title, summary, messages);
        }
        json.fieldNames().forEachRemaining(field -> {
            if (!GOV_FIELDS.contains(field)) {
                throw new BadValueException(
                        "The field \"" + field
                                + "\" is not part of a governance proposal.json, and would be lost. Remove it, or say what it does under \"messages\".");
            }
        });
        ObjectNode submission = JsonNodeFactory.instance
                .objectNode()
                .put(TypedJson.TYPE, Anys.typeUrl(MsgSubmitProposal.getDefaultInstance()))
                .put("metadata", text(json, "metadata"))
                .put("title", title)
                .put("summary", summary)
                .put("expedited", json.path("expedited").asBoolean());
        submission.putArray("messages").addAll(messages);
        submission.set(
                "initial_deposit", Json.tree(Coins.parse(text(json, "deposit")).list()));
        return ProposalFile.unproposed(title, summary, List.of(submission));
    }

    private static boolean isSentByGovernance(JsonNode message) {
        return message.has(TypedJson.TYPE)
                && MessageTypes.open(TypedJson.read(message))
                        .flatMap(MessageTypes::signerOf)
                        .filter(ForeignProposal::isGovernance)
                        .isPresent();
    }

    private static boolean isGovernance(String signer) {
        try {
            Address address = Address.parse(signer);
            return address.equals(DerivedAddresses.module(address.prefix(), "gov"));
        } catch (BadValueException noAddress) {
            return false;
        }
    }

    private static String text(JsonNode holder, String field) {
        if (holder.hasNonNull(field) && !holder.get(field).isTextual()) {
            throw new BadValueException("The field \"" + field + "\" must be text.");
        }
        return holder.path(field).asText("");
    }

    private static List<JsonNode> list(JsonNode holder, String field) {
        if (!holder.path(field).isArray()) {
            throw new BadValueException("The field \"" + field + "\" must be a list of messages.");
        }
        return holder.get(field).valueStream().toList();
    }
}
