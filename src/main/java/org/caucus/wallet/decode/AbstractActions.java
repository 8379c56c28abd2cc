package org.caucus.wallet.decode;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.abstractaccount.MsgRegisterAccount;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Phrases;

/** Reads the messages of the abstractaccount module. */
record AbstractActions(Scope scope) {

    /** Below this, merely loading a contract may use up the limit. */
    private static final Uint64 SCANT_GAS = Uint64.of(100_000);

    Optional<Action> read(Message message) {
        return message instanceof MsgRegisterAccount register
                ? Optional.of(registration(register))
                : Decree.in(message).map(this::decree);
    }

    private Action registration(MsgRegisterAccount register) {
        Uint64 codeId = new Uint64(register.getCodeId());
        Optional<String> checksum = scope.say().lookup().checksum(codeId).filter(hex -> hex.matches("[0-9a-f]{64}"));
        String place = checksum.filter(known -> !register.getSalt().isEmpty())
                .flatMap(hex -> scope.say()
                        .parse(register.getSender())
                        .map(creator ->
                                DerivedAddresses.predictableContract(Bytes.fromHex(hex), creator, register.getSalt())))
                .map(address -> "the abstract account " + scope.say().address(address))
                .orElse("an abstract account, at an address that is not known yet");

        List<Action> details = new ArrayList<>();
        details.add(checksum.flatMap(BuiltinProxy::withChecksum)
                .flatMap(builtin -> keys(builtin, register.getMsg()))
                .orElseGet(() -> WasmActions.foreign(
                        scope, "Who can sign for it is up to its code, which is told", register.getMsg())));
        if (register.getFundsCount() > 0) {
            details.add(Action.of("Give it " + scope.spent(ProtobufActions.coins(register.getFundsList()))));
        }
        details.add(Action.of("It runs code " + codeId + ", which only the account itself can replace"));
        details.add(Action.of("The code's checksum: " + scope.say().checksum(codeId)));
        if (!register.getSalt().isEmpty()) {
            details.add(Action.of("The salt: " + WasmActions.raw(register.getSalt())));
        }
        return Action.of("Register " + place, details);
    }

    private Optional<Action> keys(BuiltinProxy builtin, ByteString message) {
        try {
            Proxy proxy = builtin.read(message);
            List<String> holders = proxy.keys().stream()
                    .map(key -> scope.address(scope.say().network().addressOf(key)))
                    .toList();
            if (holders.size() == 1) {
                return Optional.of(Action.of("The key of " + holders.get(0) + " signs for it"));
            }
            String rule = proxy.needed() == holders.size()
                    ? "All of these %d keys must sign for it, so losing one locks it for good".formatted(holders.size())
                    : "Any %d of these %d keys can sign for it".formatted(proxy.needed(), holders.size());
            return Optional.of(Action.of(rule, holders.stream().map(Action::of).toList()));
        } catch (JsonException | BadValueException notItsMessage) {
            return Optional.empty();
        }
    }

    private Action decree(Decree decree) {
        if (decree instanceof Decree.GasLimits limits) {
            return gasLimits(limits);
        }
        return decree instanceof Decree.Appointment appointment
                ? appointment(appointment)
                : support((Decree.Support) decree);
    }

    private Action gasLimits(Decree.GasLimits limits) {
        if (limits.before().isBelow(SCANT_GAS) || limits.after().isBelow(SCANT_GAS)) {
            scope.raise(
                    Risk.severe(
                            Risk.Code.LOCKOUT,
                            "With so little gas, no abstract account on the chain may be able to send a transaction, not even one to undo this."));
        }
        String prefix = scope.say().network().prefix();
        if (!limits.addressPrefix().equals(prefix)) {
            scope.raise(Risk.severe(
                    Risk.Code.LOCKOUT,
                    "Addresses on this chain start with " + prefix
                            + ". With another prefix, the module may no longer know its accounts."));
        }
        return Action.of(
                String.format(
                        Locale.ROOT,
                        "Let each abstract account use up to %,d gas to check a transaction before it runs, and %,d afterwards",
                        limits.before().toBigInteger(),
                        limits.after().toBigInteger()),
                Action.of("Set the module's address prefix to \"" + limits.addressPrefix() + "\""));
    }

    private Action appointment(Decree.Appointment appointment) {
        String holder = scope.address(appointment.address());
        String role = Phrases.lower(appointment.directory()) + " \"" + appointment.role() + "\"";
        scope.raise(
                appointment.directory() == Decree.Directory.AUTHENTICATOR
                        ? Risk.severe(
                                Risk.Code.ADMIN_CHANGE,
                                holder + " then decides who can sign for every abstract account that relies on the "
                                        + role + ".")
                        : Risk.warning(
                                Risk.Code.ADMIN_CHANGE,
                                "Every abstract account that relies on the " + role + " then trusts " + holder + "."));
        return Action.of("Make " + holder + " the abstract accounts' " + role);
    }

    private Action support(Decree.Support support) {
        Stream<Action> added = support.added().stream()
                .map(id -> Action.of(
                        "Allow code " + id,
                        Action.of("The code's checksum: " + scope.say().checksum(id))));
        Stream<Action> removed = support.removed().stream()
                .map(id -> Action.of("No longer allow code " + id + ". The accounts that run it keep working"));
        return Action.of(
                "Change which codes can become abstract accounts",
                Stream.concat(added, removed).toList());
    }
}
