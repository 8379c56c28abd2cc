package org.caucus.engine.transfer;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.Order;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.cosmos.proto.ibc.MsgTransfer;
import org.caucus.cosmos.proto.ibc.MsgTransferResponse;
import org.caucus.cosmos.proto.ibc.QueryDenomTracesResponse;
import org.caucus.cosmos.proto.ibc.QueryDenomsResponse;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;
import org.caucus.engine.core.StorePage;
import org.caucus.engine.ibc.Application;
import org.caucus.engine.ibc.Channels;
import org.caucus.engine.ibc.Packets;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.ibc.Acknowledgement;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.json.Json;

/** The module, which has {@code channel-0} open to the other chain from its genesis. */
public final class Transfers implements ChainModule, Application {

    private static final String NAME = ProtobufForm.TRANSFER_PORT;
    private static final String VERSION = "ics20-1";
    private static final String PACKET_EVENT = "fungible_token_packet";
    private static final Event OF_MODULE = Event.of("message").with("module", NAME);
    private static final ByteString RECEIVED = Bytes.fromHex("01");
    private static final int MAX_RECEIVER_BYTES = 2_048;
    private static final int MAX_MEMO_BYTES = 32_768;

    private final Bank bank;

    public Transfers(Bank bank) {
        this.bank = bank;
    }

    /** The other chain's token once it has come over {@code channel-0}. */
    public static Token voucherOf(Token foreign) {
        return new Token(
                new Trace(foreign.denom())
                        .through(new ChannelEnd(NAME, "channel-0"))
                        .denom(),
                foreign.symbol(),
                foreign.decimals());
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Consumer<Context>> upgrades() {
        return List.of(context -> Channels.openAtGenesis(context, NAME, VERSION));
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgTransfer.parser(), MsgTransfer::getSender, this::send);
        router.onQuery(Endpoints.IBC_DENOMS, (context, request) -> {
            StorePage page = StorePage.of(vouchers(context), request.getPagination());
            return QueryDenomsResponse.newBuilder()
                    .addAllDenoms(traces(page).map(Trace::toProto).toList())
                    .setPagination(page.pagination())
                    .build();
        });
        router.onQuery(Endpoints.IBC_DENOM_TRACES, (context, request) -> {
            StorePage page = StorePage.of(vouchers(context), request.getPagination());
            return QueryDenomTracesResponse.newBuilder()
                    .addAllDenomTraces(traces(page).map(Trace::toOldProto).toList())
                    .setPagination(page.pagination())
                    .build();
        });
    }

    @Override
    public boolean owns(String portId) {
        return portId.equals(NAME);
    }

    @Override
    public String openInit(Context context, IdentifiedChannel channel) {
        if (!channel.getVersion().isBlank()) {
            requireVersion(channel);
        }
        return openTry(context, channel);
    }

    @Override
    public String openTry(Context context, IdentifiedChannel channel) {
        if (channel.getOrdering() != Order.ORDER_UNORDERED) {
            throw new Failure(
                    ErrorCode.INVALID_CHANNEL_ORDERING,
                    "expected ORDER_UNORDERED channel, got " + channel.getOrdering());
        }
        return VERSION;
    }

    @Override
    public void openAck(Context context, IdentifiedChannel channel) {
        requireVersion(channel);
    }

    private MsgTransferResponse send(Context context, MsgTransfer message) {
        check(message);
        Address sender = context.chain().address("sender", message.getSender());
        Coins amount = Failure.as(ErrorCode.IBC_INVALID_COINS, () -> Coins.fromProto(List.of(message.getToken())));
        Coin coin = amount.list().get(0);
        // Otherwise anyone could send packets from a contract's port.
        if (!owns(message.getSourcePort())) {
            throw new Failure(ErrorCode.NO_SUCH_CHANNEL, message.getSourcePort() + "/" + message.getSourceChannel());
        }
        ChannelEnd source = new ChannelEnd(NAME, message.getSourceChannel());
        Trace trace = traceOf(context, coin.denom());
        if (trace.cameThrough(source)) {
            bank.transferAndAnnounce(context, sender, mint(context), amount);
            bank.burn(context, mint(context), amount);
        } else {
            bank.transferAndAnnounce(context, sender, escrow(context, source), amount);
        }
        TransferData data = new TransferData(
                trace.path(),
                coin.amount().toString(),
                message.getSender(),
                message.getReceiver(),
                message.getMemo().isEmpty() ? null : message.getMemo());
        long sequence = Packets.send(
                context,
                source,
                data.bytes(),
                CosmosMsg.Ibc.Timeout.of(message.getTimeoutHeight(), message.getTimeoutTimestamp()));
        context.emit(data.event("ibc_transfer"));
        context.emit(OF_MODULE);
        return MsgTransferResponse.newBuilder().setSequence(sequence).build();
    }

    @Override
    public ByteString receive(Context context, Packet packet, Address relayer) {
        TransferData data = TransferData.of(packet);
        Address receiver = Failure.as(
                ErrorCode.IBC_INVALID_ADDRESS,
                () -> Address.inMessage(data.receiver())
                        .requirePrefix(context.chain().prefix()));
        if (Bank.isBlocked(context.chain(), receiver)) {
            throw new Failure(ErrorCode.IBC_UNAUTHORIZED, receiver + " is not allowed to receive funds");
        }
        ChannelEnd here = new ChannelEnd(packet.getDestinationPort(), packet.getDestinationChannel());
        if (data.trace().cameThrough(source(packet))) {
            bank.transferAndAnnounce(
                    context,
                    escrow(context, here),
                    receiver,
                    data.as(data.trace().backThrough(source(packet))));
        } else {
            Trace voucher = data.trace().through(here);
            vouchers(context).set(Bytes.utf8(voucher.hash()), Bytes.utf8(voucher.path()));
            context.emit(
                    Event.of("denomination").with("denom_hash", voucher.hash()).with("denom", voucher.json()));
            issue(context, receiver, data.as(voucher));
        }
        context.emit(data.event(PACKET_EVENT).with("success", true));
        context.emit(OF_MODULE);
        return Json.write(new Acknowledgement.Result(RECEIVED));
    }

    @Override
    public List<Event> explain(Packet packet, Failure failure) {
        Event about = failure.code() == ErrorCode.IBC_INVALID_TYPE
                ? Event.of(PACKET_EVENT)
                : TransferData.of(packet).event(PACKET_EVENT);
        return List.of(about.with("success", false).with("error", failure.log()), OF_MODULE);
    }

    @Override
    public void acknowledged(Context context, Packet packet, ByteString acknowledgement, Address relayer) {
        Event about = TransferData.of(packet).event(PACKET_EVENT);
        if (Json.STRICT.read(acknowledgement, Acknowledgement.class) instanceof Acknowledgement.Failure error) {
            refund(context, packet);
            Stream.of(
                            about.with("acknowledgement", "error:\"" + error.text() + "\" "),
                            OF_MODULE,
                            Event.of(PACKET_EVENT).with("error", error.text()))
                    .forEach(context::emit);
        } else {
            Stream.of(
                            about.with("acknowledgement", "result:\"\\001\" "),
                            OF_MODULE,
                            Event.of(PACKET_EVENT).with("success", RECEIVED.toStringUtf8()))
                    .forEach(context::emit);
        }
    }

    @Override
    public void timedOut(Context context, Packet packet, Address relayer) {
        refund(context, packet);
        TransferData data = TransferData.of(packet);
        context.emit(Event.of("timeout")
                .with("receiver", data.sender())
                .with(
                        "refund_tokens",
                        "{\"denom\":%s,\"amount\":\"%s\"}"
                                .formatted(data.trace().json(), data.amount()))
                .with("memo", data.memoOrEmpty()));
        context.emit(OF_MODULE);
    }

    private void refund(Context context, Packet packet) {
        TransferData data = TransferData.of(packet);
        Address sender = context.chain().address("sender", data.sender());
        if (data.trace().cameThrough(source(packet))) {
            issue(context, sender, data.as(data.trace()));
        } else {
            bank.transferAndAnnounce(context, escrow(context, source(packet)), sender, data.as(data.trace()));
        }
    }

    private void issue(Context context, Address holder, Coins vouchers) {
        bank.mint(context, mint(context), vouchers);
        bank.transferAndAnnounce(context, mint(context), holder, vouchers);
    }

    private static void check(MsgTransfer message) {
        if (message.getReceiver().isBlank()) {
            throw new Failure(ErrorCode.IBC_INVALID_ADDRESS, "missing recipient address");
        }
        if (message.getReceiverBytes().size() > MAX_RECEIVER_BYTES) {
            throw new Failure(
                    ErrorCode.IBC_INVALID_ADDRESS,
                    "recipient address must not exceed " + MAX_RECEIVER_BYTES + " bytes");
        }
        if (message.getMemoBytes().size() > MAX_MEMO_BYTES) {
            throw new Failure(ErrorCode.INVALID_TRANSFER_MEMO, "memo must not exceed " + MAX_MEMO_BYTES + " bytes");
        }
    }

    private static void requireVersion(IdentifiedChannel channel) {
        if (!channel.getVersion().equals(VERSION)) {
            throw new Failure(
                    ErrorCode.INVALID_TRANSFER_VERSION, "expected " + VERSION + ", got " + channel.getVersion());
        }
    }

    private static Trace traceOf(Context context, String denom) {
        if (!denom.startsWith(Trace.VOUCHER)) {
            return new Trace(denom);
        }
        String hash = denom.substring(Trace.VOUCHER.length());
        return vouchers(context)
                .get(Bytes.utf8(hash))
                .map(path -> new Trace(path.toStringUtf8()))
                .orElseThrow(() -> new Failure(ErrorCode.NO_SUCH_DENOM, hash));
    }

    private static Stream<Trace> traces(StorePage page) {
        return page.entries().stream().map(entry -> new Trace(entry.value().toStringUtf8()));
    }

    /** The path of each voucher, by its hash. */
    private static KvStore vouchers(Context context) {
        return context.store(NAME).prefixed(Bytes.utf8("voucher/"));
    }

    private static ChannelEnd source(Packet packet) {
        return new ChannelEnd(packet.getSourcePort(), packet.getSourceChannel());
    }

    private static Address mint(Context context) {
        return context.chain().moduleAddress(NAME);
    }

    private static Address escrow(Context context, ChannelEnd end) {
        return context.chain().moduleAddress(VERSION + "\0" + end.portId() + "/" + end.channelId());
    }
}
