package org.caucus.wallet.ibc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.ibc.MsgTransfer;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;

/**
 * Follows what an account has sent to other chains.
 *
 * @param searches absent where only remembered answers are at hand
 * @param controllers those that the user keeps for an account
 */
public record Packets(
        Node node, Optional<Searches> searches, Hosts hosts, Function<Account, List<Address>> controllers) {

    private static final Set<String> SENDING =
            Set.of("send_cosmos_msgs", "send_custom_ica_messages", "send_predefined_action");

    public PacketTrace of(Account account, Controller controller) {
        return searches.map(index -> PacketTrace.read(node, index, hosts, controller, account.vote()))
                .orElse(new PacketTrace(List.of(), false));
    }

    /**
     * What became of each executed proposal that sent packets.
     *
     * @param executed each one's messages, as the account sends them
     */
    public Map<Uint64, Delivery> deliveries(Account account, Map<Uint64, List<JsonNode>> executed) {
        Map<Uint64, Long> expected = new HashMap<>();
        Set<Address> used = new LinkedHashSet<>();
        boolean transfers = false;
        for (Map.Entry<Uint64, List<JsonNode>> proposal : executed.entrySet()) {
            List<Address> named = proposal.getValue().stream()
                    .flatMap(message -> controllerIn(message).stream())
                    .toList();
            long transferring =
                    proposal.getValue().stream().filter(Packets::isTransfer).count();
            expected.put(proposal.getKey(), transferring + named.size());
            used.addAll(named);
            transfers |= transferring > 0;
        }
        List<Packet> packets = new ArrayList<>();
        if (searches.isPresent() && !executed.isEmpty()) {
            // However a proposal spelled its call, the packets of a controller that the user keeps name it.
            controllers.apply(account).stream().filter(this::hasSent).forEach(used::add);
            used.forEach(address -> packets.addAll(packetsOf(account, address)));
            if (transfers) {
                TransferTrace.read(searches.get(), account.wallet(), account.vote())
                        .ifPresent(packets::addAll);
            }
        }
        Map<Uint64, Delivery> deliveries = new HashMap<>();
        expected.forEach((id, count) -> {
            List<Delivery> own = new ArrayList<>(packets.stream()
                    .filter(packet -> packet.proposals().contains(id))
                    .map(Delivery::of)
                    .toList());
            if (own.size() < count) {
                own.add(Delivery.UNKNOWN);
            }
            if (!own.isEmpty()) {
                deliveries.put(id, Delivery.of(own));
            }
        });
        return deliveries;
    }

    private boolean hasSent(Address controller) {
        return searches.flatMap(index -> index.of("send_packet.packet_src_port", ChannelEnd.portOf(controller)))
                .filter(sent -> !sent.isEmpty())
                .isPresent();
    }

    private List<Packet> packetsOf(Account account, Address controller) {
        try {
            return of(account, Controller.read(node, controller)).packets();
        } catch (Refusal notAController) {
            return List.of();
        }
    }

    private static boolean isTransfer(JsonNode message) {
        return message.at("/ibc/transfer").isObject()
                || message.findValuesAsText("type_url").contains(Anys.typeUrl(MsgTransfer.getDefaultInstance()));
    }

    private static Optional<Address> controllerIn(JsonNode message) {
        JsonNode call = message.at("/wasm/execute");
        try {
            return call.isObject()
                            && SENDING.stream()
                                    .anyMatch(Json.parse(
                                            Bytes.fromBase64(call.path("msg").asText()))::has)
                    ? Optional.of(Address.inMessage(call.path("contract_addr").asText()))
                    : Optional.empty();
        } catch (BadValueException | JsonException ofAnotherKind) {
            return Optional.empty();
        }
    }
}
