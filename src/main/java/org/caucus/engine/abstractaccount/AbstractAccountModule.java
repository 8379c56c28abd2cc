package org.caucus.engine.abstractaccount;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.abstractaccount.MsgRegisterAccount;
import org.caucus.cosmos.proto.abstractaccount.MsgRegisterAccountResponse;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateActor;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateActorResponse;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateAuthenticator;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateAuthenticatorResponse;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateParams;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateParamsResponse;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateSupportedProxies;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateSupportedProxiesResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryActorAddressRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryActorAddressResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryAuthenticatorAddressRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryAuthenticatorAddressResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryGetAuthorityResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryParamsResponse;
import org.caucus.cosmos.proto.abstractaccount.QuerySupportedProxiesResponse;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2Response;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Counter;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;
import org.caucus.engine.tx.TxHook;
import org.caucus.engine.wasm.Wasm;
import org.caucus.protocol.abstractaccount.AbstractEndpoints;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.Decree;

/** The module's front: it registers accounts, obeys its authority, and answers queries. */
public final class AbstractAccountModule implements ChainModule {

    static final String NAME = "abstractaccount";

    private static final Uint64 USUAL_GAS = Uint64.of(2_000_000);
    private static final Counter ACCOUNTS = new Counter(NAME, Bytes.utf8("count"));

    private final Auth auth;
    private final Wasm wasm;
    private final Function<Context, Map<String, Uint64>> builtinCodes;

    /**
     * Creates the module.
     *
     * @param builtinCodes the ids of the built-in codes by name, which must be stored before this module's genesis
     */
    public AbstractAccountModule(Auth auth, Wasm wasm, Function<Context, Map<String, Uint64>> builtinCodes) {
        this.auth = auth;
        this.wasm = wasm;
        this.builtinCodes = builtinCodes;
    }

    /** What a real chain fixes at genesis. */
    public static void setAuthority(Context context, Address authority) {
        ModuleState.setAuthority(context, authority);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Consumer<Context>> upgrades() {
        return List.of(this::genesis);
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgRegisterAccount.parser(), MsgRegisterAccount::getSender, this::registerAccount);
        onDecree(
                router,
                MsgUpdateParams.parser(),
                MsgUpdateParams::getSender,
                MsgUpdateParamsResponse.getDefaultInstance());
        onDecree(
                router,
                MsgUpdateActor.parser(),
                MsgUpdateActor::getSender,
                MsgUpdateActorResponse.getDefaultInstance());
        onDecree(
                router,
                MsgUpdateAuthenticator.parser(),
                MsgUpdateAuthenticator::getSender,
                MsgUpdateAuthenticatorResponse.getDefaultInstance());
        onDecree(
                router,
                MsgUpdateSupportedProxies.parser(),
                MsgUpdateSupportedProxies::getSender,
                MsgUpdateSupportedProxiesResponse.getDefaultInstance());

        router.onQuery(
                AbstractEndpoints.PARAMS,
                (context, request) -> QueryParamsResponse.newBuilder()
                        .setParams(ModuleState.gasLimits(context).toProto())
                        .build());
        router.onQuery(
                AbstractEndpoints.SUPPORTED_PROXIES,
                (context, request) -> QuerySupportedProxiesResponse.newBuilder()
                        .addAllProxies(ModuleState.supportedProxies(context))
                        .build());
        router.onQuery(
                AbstractEndpoints.AUTHORITY,
                (context, request) -> QueryGetAuthorityResponse.newBuilder()
                        .setAuthority(ModuleState.authority(context).toString())
                        .build());
        // D-Chain's bindings and its command line name these two differently.
        router.onQuery(AbstractEndpoints.ACTOR, AbstractAccountModule::actor);
        router.onQuery(AbstractEndpoints.named("Actor", AbstractEndpoints.ACTOR), AbstractAccountModule::actor);
        router.onQuery(AbstractEndpoints.AUTHENTICATOR, AbstractAccountModule::authenticator);
        router.onQuery(
                AbstractEndpoints.named("Authenticator", AbstractEndpoints.AUTHENTICATOR),
                AbstractAccountModule::authenticator);
    }

    /** The module's part in the transactions that its accounts sign. */
    public TxHook hook() {
        return new ProxyCheck(auth, wasm);
    }

    private void genesis(Context context) {
        Map<String, Uint64> codes = builtinCodes.apply(context);
        List<Uint64> proxies = Stream.of(BuiltinProxy.KEY, BuiltinProxy.THRESHOLD)
                .map(proxy -> requireNonNull(codes.get(proxy.codeName())))
                .toList();
        ModuleState.setAuthority(context, context.chain().authority());
        ModuleState.apply(
                context,
                new Decree.GasLimits(USUAL_GAS, USUAL_GAS, context.chain().prefix()));
        ModuleState.apply(context, Decree.Support.of(proxies, List.of()));
    }

    private MsgRegisterAccountResponse registerAccount(Context context, MsgRegisterAccount message) {
        Address creator = context.chain().address("sender", message.getSender());
        if (!ModuleState.supports(context, message.getCodeId())) {
            throw new Failure(ErrorCode.UNSUPPORTED_PROXY, "code id " + new Uint64(message.getCodeId()));
        }
        long id = ACCOUNTS.take(context) + 1;
        ByteString salt = message.getSalt().isEmpty() ? Bytes.bigEndian(id) : message.getSalt();
        Address account =
                DerivedAddresses.predictableContract(wasm.checksum(context, message.getCodeId()), creator, salt);
        MsgInstantiateContract2Response made = wasm.instantiate2(
                context,
                MsgInstantiateContract2.newBuilder()
                        .setSender(creator.toString())
                        .setAdmin(account.toString())
                        .setCodeId(message.getCodeId())
                        .setLabel(NAME + "/" + id)
                        .setMsg(message.getMsg())
                        .addAllFunds(message.getFundsList())
                        .setSalt(salt)
                        .build());
        auth.makeAbstract(context, account);
        context.emit(ModuleEvents.registered(creator, new Uint64(message.getCodeId()), account));
        return MsgRegisterAccountResponse.newBuilder()
                .setAddress(account.toString())
                .setData(made.getData())
                .build();
    }

    private static <M extends Message> void onDecree(
            Router router, Parser<M> parser, Function<M, String> sender, Message response) {
        router.onMessage(parser, sender, (context, message) -> {
            obey(context, context.chain().address("sender", sender.apply(message)), message);
            return response;
        });
    }

    private static void obey(Context context, Address sender, Message message) {
        Address authority = ModuleState.authority(context);
        if (!sender.equals(authority)) {
            throw new Failure(
                    ErrorCode.UNAUTHORIZED, "sender is not authority: expect " + authority + ", found " + sender);
        }
        Decree decree =
                Failure.as(ErrorCode.INVALID_REQUEST, () -> Decree.in(message).orElseThrow());
        ModuleState.apply(context, decree);
        context.emit(ModuleEvents.of(context, decree));
    }

    private static QueryActorAddressResponse actor(Context context, QueryActorAddressRequest request) {
        return QueryActorAddressResponse.newBuilder()
                .setAddress(ModuleState.holder(context, Decree.Directory.ACTOR, request.getActor()))
                .build();
    }

    private static QueryAuthenticatorAddressResponse authenticator(
            Context context, QueryAuthenticatorAddressRequest request) {
        return QueryAuthenticatorAddressResponse.newBuilder()
                .setAddress(ModuleState.holder(context, Decree.Directory.AUTHENTICATOR, request.getAuthenticator()))
                .build();
    }
}
