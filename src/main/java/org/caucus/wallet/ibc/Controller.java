package org.caucus.wallet.ibc;

import com.google.protobuf.Any;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.protocol.cw.ContractVersion;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.protocol.ica.ControllerQuery;
import org.caucus.protocol.ica.Encoding;
import org.caucus.protocol.ica.LegacyExecute;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.CosmosForm;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * An interchain controller of any version, as it is now.
 *
 * @param account the interchain account; absent until the first handshake has ended
 * @param channel the latest that was opened, which may be closed
 * @param options those of its latest handshake; the oldest versions have none
 */
public record Controller(
        Address address,
        String version,
        Optional<Address> owner,
        Optional<Address> account,
        Encoding encoding,
        Optional<IbcChannel> channel,
        boolean isOpen,
        Optional<ChannelOptions> options,
        Optional<Link> link) {

    private static final Pattern VERSION = Pattern.compile("0\\.([0-9]{1,4})\\..*");

    private record Admin(@Nullable Address admin) {}

    public static Controller read(Node node, Address address) {
        ContractVersion built = node.version(address)
                .filter(version -> ContractKind.CONTROLLER.isAt(node, address))
                .orElseThrow(() -> new Refusal(address + " is not an interchain controller."));
        ControllerQuery.ContractState state = node.smart(address, new ControllerQuery.GetContractState());
        Optional<ControllerQuery.IcaInfo> info = Optional.ofNullable(state.icaInfo());
        Optional<ControllerQuery.ChannelState> channel =
                info.map(opened -> node.smart(address, new ControllerQuery.GetChannel()));
        if (channel.filter(claimed -> !claimed.channel().endpoint().portId().equals(ChannelEnd.portOf(address)))
                .isPresent()) {
            throw new Refusal(
                    address + " calls itself an interchain controller, but names a channel that is not its own.");
        }
        Optional<ChannelOptions> options =
                node.ask(Question.raw(address, Bytes.utf8(ChannelOptions.KEY), ChannelOptions.class));
        Optional<String> connection =
                channel.map(open -> open.channel().connectionId()).or(() -> options.map(ChannelOptions::connectionId));
        return new Controller(
                address,
                SafeText.line(built.version()),
                ownerOf(node, address),
                info.map(opened ->
                        Refusal.about("The controller's interchain account", () -> Address.parse(opened.icaAddress()))),
                info.flatMap(opened -> Encoding.named(opened.encoding())).orElse(Encoding.PROTO3),
                channel.map(ControllerQuery.ChannelState::channel),
                channel.filter(latest -> isOpen(node, latest)).isPresent(),
                options,
                connection.flatMap(new Links(node)::link));
    }

    public String port() {
        return ChannelEnd.portOf(address);
    }

    public String hostName() {
        return link.map(Link::hostChainId).filter(id -> !id.isEmpty()).orElse("the other chain");
    }

    /** Whether it starts handshakes itself. With the oldest, a relayer does. */
    public boolean opensChannels() {
        return minor() >= 4;
    }

    public boolean closesChannels() {
        return minor() >= 5;
    }

    public Optional<String> whyCannotSend() {
        if (account.isEmpty()) {
            return Optional.of(
                    "The channel to " + hostName() + " has not been opened yet, so there is no interchain account.");
        }
        return isOpen
                ? Optional.empty()
                : Optional.of("The channel to " + hostName()
                        + " is closed, so nothing can be sent. The interchain account and its funds are safe: "
                        + (opensChannels()
                                ? "propose to reopen the channel first."
                                : "a relayer must open a new channel first."));
    }

    /** The call that has the interchain account run the messages, in the form that this version takes. */
    public CosmosMsg send(List<CosmosMsg> messages, @Nullable String memo, @Nullable Uint64 timeoutSeconds) {
        whyCannotSend().ifPresent(reason -> {
            throw new Refusal(reason);
        });
        if (messages.isEmpty()) {
            throw new Refusal("A packet needs at least one message.");
        }
        List<Any> packed = messages.stream().map(this::pack).toList();
        if (minor() < 3) {
            return CosmosMsg.execute(
                    address, new LegacyExecute.SendCustomIcaMessages(encoding.write(packed), memo, timeoutSeconds));
        }
        List<CosmosMsg> spelled = IntStream.range(0, messages.size())
                .mapToObj(index -> spell(messages.get(index), packed.get(index)))
                .toList();
        return CosmosMsg.execute(address, new ControllerExecute.SendCosmosMsgs(spelled, null, memo, timeoutSeconds));
    }

    private Any pack(CosmosMsg message) {
        return ProtobufForm.of(message, account.orElseThrow())
                .orElseThrow(() -> new Refusal(
                        "An interchain account cannot send this '" + Json.variantOf(message) + "' message."));
    }

    /** By way of protobuf, which sorts the coins: the controller would not, and the host insists on it. */
    private CosmosMsg spell(CosmosMsg given, Any packed) {
        CosmosMsg raw = new CosmosMsg.Stargate(packed.getTypeUrl(), packed.getValue());
        if (given instanceof CosmosMsg.Stargate || given instanceof CosmosMsg.Protobuf) {
            return raw;
        }
        CosmosMsg message = CosmosForm.sentBy(account.orElseThrow(), packed);
        boolean cosmWasm1 = minor() < 20;
        if (cosmWasm1 && message instanceof CosmosMsg.Gov.Vote vote) {
            return new CosmosMsg.Gov.Vote(vote.proposalId(), vote.choice(), null);
        }
        return cosmWasm1 && message instanceof CosmosMsg.Ibc.Transfer transfer && transfer.memo() != null
                ? raw
                : message;
    }

    private int minor() {
        Matcher numbers = VERSION.matcher(version);
        return numbers.matches() ? Integer.parseInt(numbers.group(1)) : Integer.MAX_VALUE;
    }

    /** Before version 0.3 it has an admin instead. */
    private static Optional<Address> ownerOf(Node node, Address address) {
        return node.askIfServed(Question.smart(address, new ControllerQuery.Ownership()))
                .map(ControllerQuery.Owners::owner)
                .or(() -> node.ask(Question.raw(address, Bytes.utf8("state"), Admin.class))
                        .map(Admin::admin));
    }

    /** IBC's word counts. The controller takes an ordered channel for closed at any timeout, even of an older channel's packet. */
    private static boolean isOpen(Node node, ControllerQuery.ChannelState latest) {
        return new Links(node)
                .channel(latest.channel().endpoint())
                .map(channel -> channel.getState() == State.STATE_OPEN)
                .orElse(latest.channelStatus() == ControllerQuery.Status.OPEN);
    }
}
