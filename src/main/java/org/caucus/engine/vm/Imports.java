package org.caucus.engine.vm;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.caucus.engine.core.GasMeter;
import run.endive.runtime.HostFunction;
import run.endive.runtime.ImportFunction;
import run.endive.runtime.ImportValues;
import run.endive.wasm.types.FunctionType;
import run.endive.wasm.types.ValType;

/** All that CosmWasm lets a contract call, by name and type. */
final class Imports {

    private static final String MODULE = "env";
    private static final List<ValType> NOTHING = List.of();
    private static final List<ValType> WORD = List.of(ValType.I32);
    private static final List<ValType> TWO_WORDS = List.of(ValType.I64);

    private interface Answer {
        long to(Invocation call, long[] arguments);
    }

    private record Offer(String name, FunctionType type, Answer answer) {}

    private static final List<Offer> OFFERS = List.of(
            function("db_read", 1, WORD, (call, in) -> call.storage().read(in[0])),
            procedure("db_write", 2, (call, in) -> call.storage().write(in[0], in[1])),
            procedure("db_remove", 1, (call, in) -> call.storage().remove(in[0])),
            function("db_scan", 3, WORD, (call, in) -> call.storage().scan(in[0], in[1], in[2])),
            function("db_next", 1, WORD, (call, in) -> call.storage().next(in[0])),
            function("db_next_key", 1, WORD, (call, in) -> call.storage().nextKey(in[0])),
            function("db_next_value", 1, WORD, (call, in) -> call.storage().nextValue(in[0])),
            function("addr_validate", 1, WORD, (call, in) -> call.addresses().validate(in[0])),
            function(
                    "addr_canonicalize", 2, WORD, (call, in) -> call.addresses().canonicalize(in[0], in[1])),
            function("addr_humanize", 2, WORD, (call, in) -> call.addresses().humanize(in[0], in[1])),
            function(
                    "secp256k1_verify",
                    3,
                    WORD,
                    (call, in) -> call.signatures().verify(Ecdsa.SECP256K1, in[0], in[1], in[2])),
            function(
                    "secp256r1_verify",
                    3,
                    WORD,
                    (call, in) -> call.signatures().verify(Ecdsa.SECP256R1, in[0], in[1], in[2])),
            function(
                    "secp256k1_recover_pubkey",
                    3,
                    TWO_WORDS,
                    (call, in) -> call.signatures().recover(Ecdsa.SECP256K1, in[0], in[1], in[2])),
            function(
                    "secp256r1_recover_pubkey",
                    3,
                    TWO_WORDS,
                    (call, in) -> call.signatures().recover(Ecdsa.SECP256R1, in[0], in[1], in[2])),
            function("ed25519_verify", 3, WORD, (call, in) -> call.signatures().verifyEd25519(in[0], in[1], in[2])),
            function(
                    "ed25519_batch_verify",
                    3,
                    WORD,
                    (call, in) -> call.signatures().verifyEd25519Batch(in[0], in[1], in[2])),
            function("query_chain", 1, WORD, (call, in) -> call.queryChain(in[0])),
            procedure("debug", 1, (call, in) -> call.debug(in[0])),
            procedure("abort", 1, (call, in) -> call.abort(in[0])),
            unsupported("bls12_381_aggregate_g1", 2),
            unsupported("bls12_381_aggregate_g2", 2),
            unsupported("bls12_381_pairing_equality", 4),
            unsupported("bls12_381_hash_to_g1", 4),
            unsupported("bls12_381_hash_to_g2", 4));

    private Imports() {}

    static Optional<FunctionType> typeOf(String module, String name) {
        return OFFERS.stream()
                .filter(offer -> module.equals(MODULE) && offer.name().equals(name))
                .map(Offer::type)
                .findFirst();
    }

    static ImportValues of(Invocation call) {
        return ImportValues.builder()
                .withFunctions(OFFERS.stream().map(offer -> bound(offer, call)).toList())
                .build();
    }

    private static ImportFunction bound(Offer offer, Invocation call) {
        return new HostFunction(MODULE, offer.name(), offer.type(), (instance, arguments) -> {
            call.gas().consume(GasMeter.PER_IMPORT_CALL, offer.name());
            long answer = offer.answer().to(call, arguments);
            return offer.type().returns().isEmpty() ? null : new long[] {answer};
        });
    }

    private static Offer function(String name, int parameters, List<ValType> result, Answer answer) {
        return new Offer(name, FunctionType.of(Collections.nCopies(parameters, ValType.I32), result), answer);
    }

    private static Offer procedure(String name, int parameters, BiConsumer<Invocation, long[]> work) {
        return function(name, parameters, NOTHING, (call, arguments) -> {
            work.accept(call, arguments);
            return 0;
        });
    }

    /** A contract may import it, as long as it does not call it. */
    private static Offer unsupported(String name, int parameters) {
        return function(name, parameters, WORD, (call, arguments) -> {
            throw new Trap("the sandbox does not compute " + name);
        });
    }
}
