package org.caucus.engine.builtin.verifier;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Objects;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.engine.core.GasMeter;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.sdjwt.SdJwt;
import org.caucus.protocol.verifier.PackedRequirements;
import org.caucus.protocol.verifier.RouteRequirements;
import org.caucus.protocol.verifier.VerifierExecute;
import org.caucus.protocol.verifier.VerifierInstantiate;
import org.caucus.protocol.verifier.VerifierQuery;
import org.caucus.protocol.verifier.VerifierSudo;

/** Judges presentations by the routes that applications keep in it. */
public final class VerifierContract extends BuiltinContract<VerifierInstantiate, VerifierExecute, VerifierQuery> {

    private static final Item<Uint64> MAX_LENGTH = new Item<>("max_presentation_len", Uint64.class);

    public VerifierContract() {
        super(
                VerifierInstantiate.CODE_NAME,
                "0.1.0",
                VerifierInstantiate.class,
                VerifierExecute.class,
                VerifierQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, VerifierInstantiate message) {
        MAX_LENGTH.save(env, message.maxPresentationLen());
        message.initRegistrations().forEach(app -> Apps.register(env, app.appAddr(), app.appAdmin(), app.routes()));
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, VerifierExecute message) {
        if (message instanceof VerifierExecute.Register register) {
            Apps.register(env, register.appAddr(), caller.address(), register.requests());
            return changed(message, register.appAddr());
        }
        if (message instanceof VerifierExecute.Update update) {
            Apps.requireAdmin(env, update.appAddr(), caller);
            Apps.update(env, update.appAddr(), update.routeId(), update.routeCriteria());
            return changed(message, update.appAddr());
        }
        if (message instanceof VerifierExecute.Deregister deregister) {
            Apps.requireAdmin(env, deregister.appAddr(), caller);
            Apps.deregister(env, deregister.appAddr());
            return changed(message, deregister.appAddr());
        }
        if (message instanceof VerifierExecute.UpdateRevocationList update) {
            Apps.requireAdmin(env, update.appAddr(), caller);
            VerifierExecute.Revocations request = update.request();
            RouteRequirements route = Apps.route(env, update.appAddr(), request.routeId());
            Apps.save(env, update.appAddr(), request.routeId(), route.revoking(request.revoke(), request.unrevoke()));
            return changed(message, update.appAddr());
        }
        if (message instanceof VerifierExecute.Verify verify) {
            return Response.EMPTY.answering(Json.write(verdict(env, caller, verify)));
        }
        throw unhandled(message);
    }

    @Override
    public Response sudo(Env env, ByteString json) {
        VerifierSudo message = parse(json, VerifierSudo.class);
        if (message instanceof VerifierSudo.Verify verify) {
            RouteRequirements route = Apps.route(env, verify.appAddr(), verify.routeId());
            List<Requirement> additional = PackedRequirements.unpack(verify.additionalRequirements());
            return Response.EMPTY.answering(claims(env, route, additional, verify.presentation()));
        }
        if (message instanceof VerifierSudo.Register register) {
            Apps.register(env, register.appAddr(), register.appAdmin(), register.routes());
            return changed(message, register.appAddr());
        }
        if (message instanceof VerifierSudo.Update update) {
            Apps.update(env, update.appAddr(), update.routeId(), update.routeCriteria());
            return changed(message, update.appAddr());
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, VerifierQuery query) {
        if (query instanceof VerifierQuery.GetRoutes routes) {
            return Apps.routeIds(env, routes.appAddr());
        }
        if (query instanceof VerifierQuery.GetAppAdmin admin) {
            return Apps.admin(env, admin.appAddr());
        }
        if (query instanceof VerifierQuery.GetRouteRequirements route) {
            return Apps.route(env, route.appAddr(), route.routeId());
        }
        if (query instanceof VerifierQuery.GetRouteVerificationKey route) {
            return Apps.route(env, route.appAddr(), route.routeId()).issuerPubkeys().values().stream()
                    .map(key -> Json.write(key).toStringUtf8())
                    .toList();
        }
        throw unhandled(query);
    }

    /** Only the presentation's own flaws make a verdict. A wrong question fails. */
    private static VerifierExecute.Verdict verdict(Env env, Caller caller, VerifierExecute.Verify verify) {
        Address app = Objects.requireNonNullElse(verify.appAddr(), caller.address());
        RouteRequirements route = Apps.route(env, app, verify.routeId());
        List<Requirement> additional = PackedRequirements.unpack(verify.additionalRequirements());
        try {
            return new VerifierExecute.Verdict(true, claims(env, route, additional, verify.presentation()), null);
        } catch (BadValueException flaw) {
            return new VerifierExecute.Verdict(false, null, flaw.getMessage());
        }
    }

    private static ByteString claims(
            Env env, RouteRequirements route, List<Requirement> additional, ByteString presentation) {
        SdJwt parsed = SdJwt.parse(presentation, MAX_LENGTH.load(env));
        // Reading a route checks each of its keys, which is as much work as a signature.
        env.gas()
                .consume(
                        GasMeter.PER_SIGNATURE_CHECK
                                * (1 + route.issuerPubkeys().size()),
                        "verify presentation");
        return Json.write(route.verify(parsed, additional, env.block()));
    }

    private static Response changed(Object message, Address app) {
        return Response.action(Json.variantOf(message)).with("app_addr", app);
    }
}
