package org.caucus.wallet.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Any;
import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.proto.gov.MsgSubmitProposal;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.protocol.proto.TypedJson;
import org.caucus.wallet.problem.Refusal;

/**
 * The {@code proposal.json} that a chain's own command line submits to governance. It is that program's format, so it
 * has no {@code format} or {@code version}, and it is read as a {@link ProposalFile}.
 *
 * @param messages in protobuf's JSON, each sent by the gov module
 */
public record GovernanceFile(List<JsonNode> messages, String metadata, String deposit, String title, String summary) {

    /** The message that submits what was read from such a file. */
    public static MsgSubmitProposal submission(ProposalFile file, Address proposer) {
        if (file.messages().size() == 1 && lacksProposer(file.messages().get(0))) {
            Any packed = TypedJson.read(withProposer(file.messages().get(0), proposer));
            return (MsgSubmitProposal) MessageTypes.open(packed).orElseThrow();
        }
        throw new Refusal(
                "This is not a governance proposal.json. One has a \"deposit\", and each of its messages is sent by the gov module, "
                        + DerivedAddresses.module(proposer.prefix(), "gov") + ".");
    }

    /** The file does not say who submits it. Any other message is left as it is. */
    public static JsonNode withProposer(JsonNode message, Address proposer) {
        return lacksProposer(message) ? message.<ObjectNode>deepCopy().put("proposer", proposer.toString()) : message;
    }

    /** The same as writing it and reading it back. */
    public ProposalFile asProposal() {
        return ForeignProposal.read(Json.tree(this));
    }

    public void write(Path file) {
        Envelope.requireNoKeys(file);
        new PrivateFile(file).write(Json.pretty(this) + "\n");
    }

    private static boolean lacksProposer(JsonNode message) {
        return message.path(TypedJson.TYPE).asText().equals(Anys.typeUrl(MsgSubmitProposal.getDefaultInstance()))
                && !message.has("proposer");
    }
}
