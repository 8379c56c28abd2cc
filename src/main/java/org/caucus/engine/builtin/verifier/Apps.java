package org.caucus.engine.builtin.verifier;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.verifier.PackedRequirements;
import org.caucus.protocol.verifier.RouteDefinition;
import org.caucus.protocol.verifier.RouteRequirements;
import org.jspecify.annotations.Nullable;

/** The registered applications, each with its admin and its routes. */
final class Apps {

    private static final Table<Address, Address> ADMINS = new Table<>("app_admins", Key.ADDRESS, Address.class);
    private static final Table<Uint64, RouteRequirements> ROUTES =
            new Table<>("app_routes", Key.NUMBER, RouteRequirements.class);

    private Apps() {}

    static void register(Env env, Address app, Address admin, List<RouteDefinition> routes) {
        if (hasRoutes(env, env.valid(app))) {
            throw new ContractError("AppAlreadyRegistered: " + app + " already has routes");
        }
        ADMINS.save(env, app, env.valid(admin));
        for (RouteDefinition route : routes) {
            if (routesOf(app).find(env, route.routeId()).isPresent()) {
                throw new ContractError("Route " + route.routeId() + " is listed twice");
            }
            save(env, app, route.routeId(), route.requirements().unpack());
        }
    }

    /** Without requirements it deletes the route, and with its last route the application. */
    static void update(Env env, Address app, Uint64 routeId, @Nullable PackedRequirements requirements) {
        admin(env, app);
        if (requirements != null) {
            save(env, app, routeId, requirements.unpack());
            return;
        }
        route(env, app, routeId);
        routesOf(app).remove(env, routeId);
        if (!hasRoutes(env, app)) {
            ADMINS.remove(env, app);
        }
    }

    static void deregister(Env env, Address app) {
        routeIds(env, app).forEach(id -> routesOf(app).remove(env, id));
        ADMINS.remove(env, app);
    }

    static void save(Env env, Address app, Uint64 routeId, RouteRequirements route) {
        routesOf(app).save(env, routeId, route);
    }

    static Address admin(Env env, Address app) {
        return ADMINS.find(env, app).orElseThrow(() -> new ContractError("AppIsNotRegistered: " + app + " is unknown"));
    }

    static void requireAdmin(Env env, Address app, Caller caller) {
        if (!admin(env, app).equals(caller.address())) {
            throw new ContractError("UnauthorisedCaller: " + caller.address() + " is not the admin of " + app);
        }
    }

    static RouteRequirements route(Env env, Address app, Uint64 routeId) {
        return routesOf(app)
                .find(env, routeId)
                .orElseThrow(() -> new ContractError("RouteNotRegistered: " + app + " has no route " + routeId));
    }

    static List<Uint64> routeIds(Env env, Address app) {
        return routesOf(app).after(env, null).map(Table.Row::key).toList();
    }

    private static boolean hasRoutes(Env env, Address app) {
        return routesOf(app).after(env, null).findAny().isPresent();
    }

    private static Table<Uint64, RouteRequirements> routesOf(Address app) {
        return ROUTES.under(Key.ADDRESS, app);
    }
}
