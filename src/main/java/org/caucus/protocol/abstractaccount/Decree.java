package org.caucus.protocol.abstractaccount;

import com.google.protobuf.Message;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateActor;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateAuthenticator;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateParams;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateSupportedProxies;
import org.caucus.cosmos.proto.abstractaccount.Params;
import org.caucus.protocol.cw.CosmosMsg;

/** A change that only the module's authority may make. One that the module would refuse cannot be built. */
public sealed interface Decree {

    Message sentBy(Address authority);

    default CosmosMsg toCosmosMsg(Address authority) {
        return CosmosMsg.of(sentBy(authority));
    }

    /** Nothing for a message of another type. */
    static Optional<Decree> in(Message message) {
        if (message instanceof MsgUpdateParams update) {
            return Optional.of(GasLimits.of(update.getParams()));
        }
        if (message instanceof MsgUpdateActor update) {
            return Optional.of(
                    new Appointment(Directory.ACTOR, update.getActor(), Address.inMessage(update.getAddress())));
        }
        if (message instanceof MsgUpdateAuthenticator update) {
            return Optional.of(new Appointment(
                    Directory.AUTHENTICATOR, update.getAuthenticator(), Address.inMessage(update.getAddress())));
        }
        if (message instanceof MsgUpdateSupportedProxies update) {
            NavigableMap<Uint64, Boolean> codes = new TreeMap<>();
            update.getProxiesMap().forEach((id, supported) -> codes.put(new Uint64(id), supported));
            return Optional.of(new Support(codes));
        }
        return Optional.empty();
    }

    /** The module's two lists of contracts by role. */
    enum Directory {
        ACTOR,
        AUTHENTICATOR
    }

    /** All of the module's params: the gas that a proxy may use before and after a transaction, and the prefix that it
     * takes the chain's addresses to have. */
    record GasLimits(Uint64 before, Uint64 after, String addressPrefix) implements Decree {

        public GasLimits {
            if (before.isZero() || after.isZero()) {
                throw new BadValueException("A gas limit cannot be zero.");
            }
        }

        public static GasLimits of(Params params) {
            return new GasLimits(
                    new Uint64(params.getMaxGasBefore()),
                    new Uint64(params.getMaxGasAfter()),
                    params.getBech32Prefix());
        }

        public Params toProto() {
            return Params.newBuilder()
                    .setMaxGasBefore(before.bits())
                    .setMaxGasAfter(after.bits())
                    .setBech32Prefix(addressPrefix)
                    .build();
        }

        @Override
        public Message sentBy(Address authority) {
            return MsgUpdateParams.newBuilder()
                    .setSender(authority.toString())
                    .setParams(toProto())
                    .build();
        }
    }

    record Appointment(Directory directory, String role, Address address) implements Decree {

        public Appointment {
            if (role.isEmpty()) {
                throw new BadValueException("A role needs a name.");
            }
        }

        @Override
        public Message sentBy(Address authority) {
            return switch (directory) {
                case ACTOR ->
                    MsgUpdateActor.newBuilder()
                            .setSender(authority.toString())
                            .setActor(role)
                            .setAddress(address.toString())
                            .build();
                case AUTHENTICATOR ->
                    MsgUpdateAuthenticator.newBuilder()
                            .setSender(authority.toString())
                            .setAuthenticator(role)
                            .setAddress(address.toString())
                            .build();
            };
        }
    }

    /** For each code id, whether new accounts may be made of it. The others stay as they are. */
    record Support(NavigableMap<Uint64, Boolean> codes) implements Decree {

        public Support {
            if (codes.isEmpty()) {
                throw new BadValueException("Name at least one code id.");
            }
            if (codes.containsKey(Uint64.ZERO)) {
                throw new BadValueException("A code id is a whole number from 1 up.");
            }
            codes = Collections.unmodifiableNavigableMap(new TreeMap<>(codes));
        }

        public static Support of(List<Uint64> added, List<Uint64> removed) {
            NavigableMap<Uint64, Boolean> codes = new TreeMap<>();
            added.forEach(id -> codes.put(id, true));
            for (Uint64 id : removed) {
                if (added.contains(id)) {
                    throw new BadValueException("Code " + id + " is both added and removed.");
                }
                codes.put(id, false);
            }
            return new Support(codes);
        }

        public List<Uint64> added() {
            return codes.keySet().stream()
                    .filter(id -> codes.getOrDefault(id, false))
                    .toList();
        }

        public List<Uint64> removed() {
            return codes.keySet().stream()
                    .filter(id -> !codes.getOrDefault(id, false))
                    .toList();
        }

        /** Protobuf writes a map in the order of insertion, so the ids ascend in the bytes. */
        @Override
        public Message sentBy(Address authority) {
            MsgUpdateSupportedProxies.Builder message =
                    MsgUpdateSupportedProxies.newBuilder().setSender(authority.toString());
            codes.forEach((id, supported) -> message.putProxies(id.bits(), supported));
            return message.build();
        }
    }
}
