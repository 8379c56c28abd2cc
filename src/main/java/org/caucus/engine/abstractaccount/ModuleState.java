package org.caucus.engine.abstractaccount;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.abstractaccount.Params;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.abstractaccount.Decree;

/** What the module stores: its authority, and what that has decreed. */
final class ModuleState {

    private static final ByteString AUTHORITY = Bytes.utf8("authority");
    private static final ByteString PARAMS = Bytes.utf8("params");
    private static final ByteString SUPPORTED = Bytes.utf8("supported");

    private ModuleState() {}

    static Address authority(Context context) {
        return Address.parse(store(context).get(AUTHORITY).orElseThrow().toStringUtf8());
    }

    static void setAuthority(Context context, Address authority) {
        store(context).set(AUTHORITY, Bytes.utf8(authority.toString()));
    }

    static Decree.GasLimits gasLimits(Context context) {
        return Decree.GasLimits.of(
                Protobuf.parse(Params.parser(), store(context).get(PARAMS).orElseThrow()));
    }

    static boolean supports(Context context, long codeId) {
        return proxies(context).get(Bytes.bigEndian(codeId)).isPresent();
    }

    /** In ascending order. */
    static List<Long> supportedProxies(Context context) {
        return proxies(context)
                .scan(KeyRange.ALL, KvStore.Order.ASCENDING)
                .map(entry -> Bytes.readBigEndian(entry.key()))
                .toList();
    }

    static String holder(Context context, Decree.Directory directory, String role) {
        return roles(context, directory)
                .get(Bytes.utf8(role))
                .orElseThrow(() -> new Failure(ErrorCode.KEY_NOT_FOUND, nameOf(directory) + " " + role + " not found"))
                .toStringUtf8();
    }

    static void apply(Context context, Decree decree) {
        if (decree instanceof Decree.GasLimits limits) {
            store(context).set(PARAMS, limits.toProto().toByteString());
        } else if (decree instanceof Decree.Appointment appointment) {
            Address holder =
                    context.chain().address("contract", appointment.address().toString());
            roles(context, appointment.directory()).set(Bytes.utf8(appointment.role()), Bytes.utf8(holder.toString()));
        } else if (decree instanceof Decree.Support support) {
            support.added().forEach(id -> proxies(context).set(Bytes.bigEndian(id.bits()), SUPPORTED));
            support.removed().forEach(id -> proxies(context).delete(Bytes.bigEndian(id.bits())));
        }
    }

    private static String nameOf(Decree.Directory directory) {
        return switch (directory) {
            case ACTOR -> "actor";
            case AUTHENTICATOR -> "authenticator";
        };
    }

    private static KvStore roles(Context context, Decree.Directory directory) {
        return store(context).prefixed(Bytes.utf8(nameOf(directory) + "/"));
    }

    private static KvStore proxies(Context context) {
        return store(context).prefixed(Bytes.utf8("proxy/"));
    }

    private static KvStore store(Context context) {
        return context.store(AbstractAccountModule.NAME);
    }
}
