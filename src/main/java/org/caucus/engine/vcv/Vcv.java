package org.caucus.engine.vcv;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.vcv.QueryGetVerifierContractResponse;
import org.caucus.cosmos.proto.vcv.VerifierContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.engine.core.Router;
import org.caucus.engine.wasm.Wasm;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.NotaryEndpoints;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.verifier.PackedRequirements;
import org.caucus.protocol.verifier.VerifierInstantiate;
import org.caucus.protocol.verifier.VerifierQuery;
import org.caucus.protocol.verifier.VerifierSudo;

/** Knows the verifiers, and asks them on other modules' behalf. */
public final class Vcv implements ChainModule {

    private static final String NAME = "vcv";
    private static final Records<VerifierContract> VERIFIERS =
            new Records<>(NAME, "verifier", VerifierContract.parser());

    private final Wasm wasm;
    private final Function<Context, Map<String, Uint64>> builtinCodes;

    /**
     * Creates the module.
     *
     * @param builtinCodes the ids of the built-in codes by name, which must be stored before this module's genesis
     */
    public Vcv(Wasm wasm, Function<Context, Map<String, Uint64>> builtinCodes) {
        this.wasm = wasm;
        this.builtinCodes = builtinCodes;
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
        router.onQuery(
                NotaryEndpoints.VERIFIER,
                (context, request) -> QueryGetVerifierContractResponse.newBuilder()
                        .setVerifierContract(verifier(context, request.getVctype(), ErrorCode.KEY_NOT_FOUND))
                        .build());
    }

    public void requireRoute(Context context, VerifierRoute route) {
        VerifierQuery.GetRoutes query = new VerifierQuery.GetRoutes(route.appAddr());
        ByteString answer = wasm.query(context, contractOf(context, route), Json.write(query));
        if (!Json.LENIENT.readAnswer(answer, query).contains(route.routeId())) {
            throw new Failure(ErrorCode.VP_ROUTE_NOT_FOUND, route.appAddr() + " has no route " + route.routeId());
        }
    }

    /**
     * Gives the JSON of the presentation's claims, or fails.
     *
     * @param additional all that is required beyond what the verifier keeps for the route
     */
    public ByteString verify(
            Context context, VerifierRoute route, List<Requirement> additional, ByteString presentation) {
        if (presentation.isEmpty()) {
            throw new Failure(ErrorCode.VP_MISSING);
        }
        return ask(
                context,
                contractOf(context, route),
                new VerifierSudo.Verify(
                        presentation, route.routeId(), route.appAddr(), PackedRequirements.pack(additional)));
    }

    /** Has any contract verify something by sudo, and gives its data. Running out of gas is not its refusal. */
    public ByteString ask(Context context, Address verifier, Object question) {
        try {
            return wasm.sudo(context, verifier, Json.write(question));
        } catch (Failure failure) {
            throw failure.code() == ErrorCode.EXECUTE_FAILED && !context.gas().isExhausted()
                    ? failure.recoded(ErrorCode.VP_VERIFICATION_FAILED)
                    : failure;
        }
    }

    /** At a predictable address, which is the same in a new sandbox and in an older one that is upgraded. */
    private void genesis(Context context) {
        long codeId = requireNonNull(builtinCodes.apply(context).get(VerifierInstantiate.CODE_NAME))
                .bits();
        ByteString type = Bytes.utf8(VerifierInstantiate.TYPE);
        MsgInstantiateContract2 verifier = MsgInstantiateContract2.newBuilder()
                .setSender(context.chain().moduleAddress(NAME).toString())
                .setCodeId(codeId)
                .setLabel("SD-JWT verifier")
                .setMsg(Json.write(new VerifierInstantiate(Uint64.of(VerifierInstantiate.USUAL_MAX_LENGTH), List.of())))
                .setSalt(type)
                .build();
        VERIFIERS.save(
                context,
                type,
                VerifierContract.newBuilder()
                        .setCodeId(codeId)
                        .setCodeHash(wasm.checksum(context, codeId))
                        .setContractAddress(wasm.instantiate2(context, verifier).getAddress())
                        .build());
    }

    private static Address contractOf(Context context, VerifierRoute route) {
        return Address.parse(verifier(context, route.verifierType(), ErrorCode.VP_ROUTE_NOT_FOUND)
                .getContractAddress());
    }

    private static VerifierContract verifier(Context context, String type, ErrorCode ifUnknown) {
        return VERIFIERS
                .find(context, Bytes.utf8(type))
                .orElseThrow(() -> new Failure(ifUnknown, "no verifier of type " + type));
    }
}
