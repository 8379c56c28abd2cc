package org.caucus.engine.abstractaccount;

import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.TypedEvent;
import org.caucus.protocol.abstractaccount.Decree;

/** The module's typed events. */
final class ModuleEvents {

    private ModuleEvents() {}

    static Event registered(Address creator, Uint64 codeId, Address account) {
        return typed(
                "EventAccountRegistered",
                Map.of("creator", creator, "code_id", codeId.toString(), "contract_addr", account));
    }

    /** Of a decree that has just been applied. */
    static Event of(Context context, Decree decree) {
        if (decree instanceof Decree.GasLimits limits) {
            return typed(
                    "EventUpdatedParams",
                    Map.of(
                            "params",
                            Map.of(
                                    "max_gas_before",
                                    limits.before().toString(),
                                    "max_gas_after",
                                    limits.after().toString(),
                                    "bech32_prefix",
                                    limits.addressPrefix())));
        }
        if (decree instanceof Decree.Appointment made) {
            return switch (made.directory()) {
                case ACTOR -> typed("EventUpdatedActor", Map.of("actor", made.role(), "contract_addr", made.address()));
                case AUTHENTICATOR ->
                    typed(
                            "EventUpdatedAuthenticator",
                            Map.of("authenticator", made.role(), "contract_addr", made.address()));
            };
        }
        List<String> supported = ModuleState.supportedProxies(context).stream()
                .map(Long::toUnsignedString)
                .toList();
        return typed("EventUpdatedSupportedProxies", Map.of("code_ids", supported));
    }

    private static Event typed(String name, Map<String, Object> fields) {
        return TypedEvent.of("d.abstractaccount.v1." + name, fields);
    }
}
