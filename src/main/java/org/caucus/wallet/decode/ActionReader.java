package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.review.Action;

/** Turns messages into actions. Every place that asks for a signature or shows a proposal uses it. */
public final class ActionReader {

    /** Deeper than this, a message is shown raw. */
    private static final int MAX_DEPTH = 8;

    private final Vocabulary say;
    private final int depth;
    private final Set<String> openedProposals;

    /** A reader serves one review. */
    public ActionReader(Vocabulary say) {
        this(say, 0, new HashSet<>());
    }

    private ActionReader(Vocabulary say, int depth, Set<String> openedProposals) {
        this.openedProposals = openedProposals;
        this.say = say;
        this.depth = depth;
    }

    public List<Action> read(List<CosmosMsg> messages) {
        return messages.stream().map(this::read).toList();
    }

    /** Reads a proposal's stored messages strictly, so that a field which Caucus does not know cannot go unseen. */
    public List<Action> readStored(List<JsonNode> messages) {
        return messages.stream().map(this::readStored).toList();
    }

    /** True only once for each proposal in a review, or proposals that name each other would unfold without end. */
    boolean isFirstMention(Address contract, Uint64 proposalId) {
        return openedProposals.add(contract + "/" + proposalId);
    }

    private Action readStored(JsonNode message) {
        try {
            return read(Json.STRICT.read(message, CosmosMsg.class));
        } catch (JsonException e) {
            return unread(message);
        }
    }

    private Action read(CosmosMsg message) {
        if (message instanceof CosmosMsg.Bank.Send send) {
            return Action.of("Send " + say.coins(send.amount()) + " to " + say.address(send.toAddress()));
        }
        if (message instanceof CosmosMsg.Bank.Burn burn) {
            return Action.of("Destroy " + say.coins(burn.amount()) + " for good");
        }
        if (message instanceof CosmosMsg.Wasm.Execute execute) {
            return call(execute).with(funds(execute.funds()));
        }
        if (message instanceof CosmosMsg.Wasm.Instantiate create) {
            return new ContractCreation(say)
                    .read(create.label(), create.codeId(), create.admin(), create.msg())
                    .with(funds(create.funds()));
        }
        if (message instanceof CosmosMsg.Wasm.Instantiate2 create) {
            return new ContractCreation(say)
                    .read(create.label(), create.codeId(), create.admin(), create.msg())
                    .with(funds(create.funds()));
        }
        if (message instanceof CosmosMsg.Wasm.Migrate migrate) {
            return Action.undecoded(
                    "Replace the code of %s with code %s, which can change all that it does"
                            .formatted(say.address(migrate.contractAddr()), migrate.newCodeId()),
                    raw(migrate.msg()));
        }
        if (message instanceof CosmosMsg.Wasm.UpdateAdmin update) {
            return Action.of("Let %s replace the code of %s"
                    .formatted(say.address(update.admin()), say.address(update.contractAddr())));
        }
        if (message instanceof CosmosMsg.Wasm.ClearAdmin clear) {
            return Action.of("Fix the code of " + say.address(clear.contractAddr()) + " for good");
        }
        Optional<Action> upload = message instanceof CosmosMsg.Stargate protobuf ? upload(protobuf) : Optional.empty();
        return upload.orElseGet(() -> unread(Json.tree(message)));
    }

    private Action call(CosmosMsg.Wasm.Execute execute) {
        return say.parse(execute.contractAddr())
                .filter(contract -> depth < MAX_DEPTH)
                .flatMap(contract -> new ContractCall(say, new ActionReader(say, depth + 1, openedProposals), contract)
                        .read(execute.msg()))
                .orElseGet(() -> Action.undecoded(
                        "Call " + say.address(execute.contractAddr()) + " with a message that Caucus cannot read",
                        raw(execute.msg())));
    }

    private static Optional<Action> upload(CosmosMsg.Stargate message) {
        if (!message.typeUrl().equals(Anys.typeUrl(MsgStoreCode.getDefaultInstance()))) {
            return Optional.empty();
        }
        try {
            MsgStoreCode upload = MsgStoreCode.parseFrom(message.value());
            WasmBinary binary = WasmBinary.of(upload.getWasmByteCode());
            Action action = Action.of(
                    String.format(
                            Locale.ROOT,
                            "Upload a contract of %,d bytes",
                            binary.bytes().size()),
                    Action.of("Its checksum: " + Bytes.hex(binary.checksum())));
            return Optional.of(action)
                    .filter(unused -> upload.getUnknownFields().asMap().isEmpty());
        } catch (InvalidProtocolBufferException | BadValueException unreadable) {
            return Optional.empty();
        }
    }

    private List<Action> funds(List<Coin> funds) {
        return funds.isEmpty() ? List.of() : List.of(Action.of("Send " + say.coins(funds) + " along with it"));
    }

    private static Action unread(JsonNode message) {
        return Action.undecoded("A message that Caucus cannot read", message.toString());
    }

    static String raw(ByteString message) {
        return message.isValidUtf8() ? message.toStringUtf8() : "base64: " + Bytes.base64(message);
    }
}
