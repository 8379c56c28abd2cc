package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Env;
import org.caucus.engine.core.Failure;
import run.endive.compiler.InterpreterFallback;
import run.endive.compiler.MachineFactoryCompiler;
import run.endive.runtime.Instance;
import run.endive.runtime.Machine;
import run.endive.wasm.Parser;
import run.endive.wasm.WasmEngineException;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.FunctionType;
import run.endive.wasm.types.ValType;

/**
 * A code that is checked, metered and compiled. It holds no state, so any number of chains and threads may share it.
 *
 * @param parameters for each export that can be an entry point, how many regions it takes
 */
record Program(
        WasmModule module,
        Function<Instance, Machine> machine,
        Map<String, Integer> parameters,
        Optional<Uint64> migrateVersion) {

    /** @throws BadValueException with all that is wrong, if the sandbox cannot run it */
    static Program compile(ByteString code) {
        Binary binary = Binary.parse(code);
        CodeCheck check = CodeCheck.of(binary);
        if (!check.faults().isEmpty()) {
            throw new BadValueException(String.join(" ", check.faults()));
        }
        if (!check.lacking().isEmpty()) {
            throw new BadValueException(
                    "It requires capabilities that the sandbox lacks: " + String.join(", ", check.lacking()) + ".");
        }
        Exports exports = binary.exports();
        Map<String, Integer> parameters = new HashMap<>();
        check.entryPoints()
                .forEach(name -> exports.regionsTakenBy(name).ifPresent(count -> parameters.put(name, count)));
        if (!exports.typeOf("allocate")
                .equals(Optional.of(FunctionType.of(List.of(ValType.I32), List.of(ValType.I32))))) {
            throw new BadValueException("Its function allocate does not take a size and give a pointer.");
        }
        try {
            WasmModule module = Parser.parse(Metering.addedTo(binary));
            // A function that is too large for one Java method is interpreted.
            return new Program(
                    module,
                    MachineFactoryCompiler.builder(module)
                            .withInterpreterFallback(InterpreterFallback.SILENT)
                            .compile(),
                    Map.copyOf(parameters),
                    binary.migrateVersion());
        } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
            throw new BadValueException("It cannot be compiled: " + e.getMessage());
        }
    }

    /** Gives the entry point's JSON. A query may not write. */
    ByteString call(Env env, String entryPoint, List<ByteString> arguments) {
        try {
            if (!parameters.containsKey(entryPoint)) {
                throw new Trap("Missing export " + entryPoint);
            }
            if (!takes(entryPoint, arguments.size())) {
                throw new Trap("The export " + entryPoint + " does not take " + arguments.size() + " arguments");
            }
            return new Invocation(this, env, !entryPoint.equals("query")).run(entryPoint, arguments);
        } catch (Trap | WasmEngineException | IndexOutOfBoundsException | ArithmeticException e) {
            throw stopped(String.valueOf(e.getMessage()));
        } catch (StackOverflowError e) {
            throw stopped("call stack exhausted");
        } catch (OutOfMemoryError e) {
            // An interpreted function keeps its locals and operands on the heap. They are free again by now.
            throw stopped("out of memory");
        }
    }

    boolean takes(String entryPoint, int regions) {
        return Objects.equals(parameters.get(entryPoint), regions);
    }

    static Failure stopped(String reason) {
        return new Failure(ErrorCode.VM_ERROR, "Error calling the VM: " + reason);
    }
}
