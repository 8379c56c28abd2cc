package org.caucus.engine.icahost;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.abci.TxMsgData;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafe;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafeResponse;
import org.caucus.cosmos.proto.ica.Params;
import org.caucus.cosmos.proto.ica.QueryParamsResponse;
import org.caucus.cosmos.proto.ica.QueryRequest;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.core.Router;
import org.caucus.engine.ibc.Application;
import org.caucus.engine.ibc.Channels;
import org.caucus.protocol.IbcEndpoints;
import org.caucus.protocol.ibc.Acknowledgement;
import org.caucus.protocol.ica.ChannelMetadata;
import org.caucus.protocol.ica.Encoding;
import org.caucus.protocol.ica.PacketData;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.MessageTypes;

/** The module's front. It runs a packet's messages all or not at all, once each is allowed and the account's own. */
public final class InterchainHost implements ChainModule, Application {

    static final String NAME = ChannelMetadata.HOST_PORT;
    static final String MODULE = "interchainaccounts";
    private static final List<String> EVERYTHING = List.of("*");
    private static final Pattern TYPE_URL = Pattern.compile("/\\w[\\w.]{0,255}\\.\\w{1,128}");
    private static final ByteString PARAMS = Bytes.utf8("params");

    /** Of the queries that the sandbox serves, those that the SDK marks as {@code module_query_safe}. */
    private static final Pattern SAFE_QUERY =
            Pattern.compile("/cosmos\\.(auth\\.v1beta1\\.Query/Account|(bank|staking)\\.v1beta1\\.Query/\\w+)");

    private final Router router;
    private final HostAccounts accounts;

    public InterchainHost(Router router, Auth auth) {
        this.router = router;
        this.accounts = new HostAccounts(auth);
    }

    public static List<String> allowList(Context context) {
        return params(context).getAllowMessagesList();
    }

    public static void setAllowList(Context context, List<String> typeUrls) {
        for (String typeUrl : typeUrls) {
            if (!typeUrls.equals(EVERYTHING) && !TYPE_URL.matcher(typeUrl).matches()) {
                throw new BadValueException(
                        "Entry %d is not a type URL such as /cosmos.bank.v1beta1.MsgSend. To allow everything, give * alone."
                                .formatted(typeUrls.indexOf(typeUrl) + 1));
            }
        }
        Params params = Params.newBuilder()
                .setHostEnabled(true)
                .addAllAllowMessages(new LinkedHashSet<>(typeUrls))
                .build();
        context.store(NAME).set(PARAMS, params.toByteString());
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Consumer<Context>> upgrades() {
        return List.of(context -> setAllowList(context, EVERYTHING));
    }

    @Override
    public void register(Router routes) {
        routes.onMessage(MsgModuleQuerySafe.parser(), MsgModuleQuerySafe::getSigner, this::answer);
        routes.onQuery(
                IbcEndpoints.HOST_PARAMS,
                (context, request) -> QueryParamsResponse.newBuilder()
                        .setParams(params(context))
                        .build());
    }

    @Override
    public boolean owns(String portId) {
        return portId.equals(NAME);
    }

    @Override
    public String openInit(Context context, IdentifiedChannel channel) {
        throw new Failure(ErrorCode.INVALID_CHANNEL_FLOW, "channel handshake must be initiated by controller chain");
    }

    @Override
    public String openTry(Context context, IdentifiedChannel channel) {
        return accounts.accept(context, channel).text();
    }

    @Override
    public void openConfirm(Context context, IdentifiedChannel channel) {
        accounts.activate(context, channel);
    }

    @Override
    public ByteString receive(Context context, Packet packet, Address relayer) {
        ChannelMetadata agreed = ChannelMetadata.parse(Channels.load(context, NAME, packet.getDestinationChannel())
                        .getVersion())
                .orElseThrow();
        PacketData data = Failure.as(ErrorCode.UNKNOWN_DATA_TYPE, () -> PacketData.parse(packet.getData()));
        if (data.type() != PacketData.EXECUTE_TX) {
            throw new Failure(ErrorCode.UNKNOWN_DATA_TYPE);
        }
        List<Router.Routed> messages = decode(Encoding.named(agreed.encoding()).orElseThrow(), data.data());
        TxMsgData.Builder responses = TxMsgData.newBuilder();
        try {
            List<String> allowed = allowList(context);
            messages.forEach(message -> authorise(message, allowed, agreed.address()));
            messages.forEach(message -> responses.addMsgResponses(Anys.pack(message.run(context))));
        } catch (Failure failure) {
            throw failure.within("failed to execute interchain account transaction");
        }
        context.emit(outcome(packet, true));
        return Json.write(new Acknowledgement.Result(responses.build().toByteString()));
    }

    @Override
    public List<Event> explain(Packet packet, Failure failure) {
        return List.of(outcome(packet, false).with("error", failure.log()));
    }

    private List<Router.Routed> decode(Encoding encoding, ByteString transaction) {
        try {
            return Failure.as(ErrorCode.UNKNOWN_DATA_TYPE, () -> encoding.read(transaction)).stream()
                    .map(this::route)
                    .toList();
        } catch (Failure failure) {
            throw failure.within("failed to deserialize interchain account transaction");
        }
    }

    /** A type that Caucus can read but the sandbox cannot run fails only when its turn comes, as on a real host. */
    private Router.Routed route(Any message) {
        if (router.handles(message)) {
            return router.route(message);
        }
        String signer = MessageTypes.open(message)
                .flatMap(MessageTypes::signerOf)
                .orElseThrow(() -> new Failure(
                        ErrorCode.UNREGISTERED, "no concrete type registered for type URL " + message.getTypeUrl()));
        return new Router.Routed(message.getTypeUrl(), signer, context -> {
            throw new Failure(ErrorCode.NO_HANDLER, message.getTypeUrl());
        });
    }

    private static void authorise(Router.Routed message, List<String> allowed, String account) {
        if (!allowed.equals(EVERYTHING) && !allowed.contains(message.typeUrl())) {
            throw new Failure(ErrorCode.IBC_UNAUTHORIZED, "message type not allowed: " + message.typeUrl());
        }
        if (!message.signer().equalsIgnoreCase(account)) {
            throw new Failure(
                    ErrorCode.IBC_UNAUTHORIZED,
                    "unexpected signer address: expected %s, got %s".formatted(account, message.signer()));
        }
    }

    private MsgModuleQuerySafeResponse answer(Context context, MsgModuleQuerySafe message) {
        if (message.getRequestsCount() == 0) {
            throw new Failure(ErrorCode.IBC_INVALID_REQUEST, "no queries provided");
        }
        MsgModuleQuerySafeResponse.Builder answers = MsgModuleQuerySafeResponse.newBuilder()
                .setHeight(context.block().height());
        for (QueryRequest request : message.getRequestsList()) {
            if (!SAFE_QUERY.matcher(request.getPath()).matches()) {
                throw new Failure(ErrorCode.IBC_INVALID_REQUEST, "not module query safe: " + request.getPath());
            }
            try {
                answers.addResponses(router.query(context, request.getPath(), request.getData()));
            } catch (Failure failure) {
                // A query fails with a gRPC status, which has no ABCI code.
                throw new Failure(ErrorCode.UNREGISTERED, failure.log());
            }
        }
        return answers.build();
    }

    private static Params params(Context context) {
        return Protobuf.parse(Params.parser(), context.store(NAME).get(PARAMS).orElseThrow());
    }

    private static Event outcome(Packet packet, boolean success) {
        return Event.of("ics27_packet")
                .with("module", MODULE)
                .with("host_channel_id", packet.getDestinationChannel())
                .with("success", success);
    }
}
