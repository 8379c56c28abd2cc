package org.caucus.engine.vm;

import static java.util.stream.Collectors.joining;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.cw.WasmBinary;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.FunctionImport;
import run.endive.wasm.types.FunctionType;
import run.endive.wasm.types.Import;
import run.endive.wasm.types.Instruction;
import run.endive.wasm.types.MemoryLimits;
import run.endive.wasm.types.MemorySection;
import run.endive.wasm.types.OpCode;
import run.endive.wasm.types.TableSection;
import run.endive.wasm.types.TypeSection;

/**
 * What {@code cosmwasm-check} 3.0 asks of a binary before a chain takes it.
 *
 * @param capabilities what it needs of a chain
 * @param faults why no chain takes it, a sentence each
 */
public record CodeCheck(List<String> entryPoints, List<String> capabilities, List<String> faults) {

    static final int MEMORY_PAGES = 512;

    private static final int TABLE_ENTRIES = 2_500;
    private static final int IMPORTS = 100;
    private static final int FUNCTIONS = 20_000;
    private static final int PARAMETERS = 100;
    private static final int ALL_PARAMETERS = 10_000;
    private static final String VERSION_MARK = "interface_version_";
    private static final String VERSION = VERSION_MARK + "8";
    private static final String CAPABILITY_MARK = "requires_";

    /** Those of wasmd, but for IBC version 2. */
    private static final Set<String> OFFERED = Set.of(
            "iterator",
            "staking",
            "stargate",
            "cosmwasm_1_1",
            "cosmwasm_1_2",
            "cosmwasm_1_3",
            "cosmwasm_1_4",
            "cosmwasm_2_0",
            "cosmwasm_2_1",
            "cosmwasm_2_2");

    private static final List<String> ENTRY_POINTS = Stream.concat(
                    Stream.of("instantiate", "execute", "query", "reply", "sudo", "migrate"),
                    WasmPort.ENTRY_POINTS.stream())
            .toList();

    public static CodeCheck of(WasmBinary code) {
        try {
            return of(Binary.parse(code.bytes()));
        } catch (BadValueException notValid) {
            return new CodeCheck(List.of(), List.of(), List.of(String.valueOf(notValid.getMessage())));
        }
    }

    static CodeCheck of(Binary binary) {
        WasmModule module = binary.module();
        List<String> exports = binary.exports().names();
        return new CodeCheck(
                ENTRY_POINTS.stream().filter(exports::contains).toList(),
                exports.stream()
                        .filter(name -> name.startsWith(CAPABILITY_MARK) && !name.equals(CAPABILITY_MARK))
                        .map(name -> name.substring(CAPABILITY_MARK.length()))
                        .toList(),
                Stream.of(
                                version(exports),
                                allocator(binary),
                                imports(module),
                                memory(module),
                                tables(module.tableSection()),
                                types(module.typeSection()),
                                functions(module),
                                instructions(module),
                                migrateVersion(binary))
                        .flatMap(faults -> faults)
                        .toList());
    }

    /** The capabilities that it needs and the sandbox does not have. Another chain may. */
    public List<String> lacking() {
        return capabilities.stream()
                .filter(capability -> !OFFERED.contains(capability))
                .toList();
    }

    private static Stream<String> version(List<String> exports) {
        List<String> marks =
                exports.stream().filter(name -> name.startsWith(VERSION_MARK)).toList();
        if (marks.isEmpty()) {
            return Stream.of("It does not export " + VERSION + ", so it is not a contract of CosmWasm 1.0 or later.");
        }
        return faultIf(
                !marks.equals(List.of(VERSION)),
                "It exports " + String.join(" and ", marks) + ", where only " + VERSION + " is taken.");
    }

    private static Stream<String> allocator(Binary binary) {
        return Stream.of("allocate", "deallocate")
                .filter(name -> binary.exports().typeOf(name).isEmpty())
                .map(name -> "It does not export the function " + name + ".");
    }

    private static Stream<String> imports(WasmModule module) {
        if (module.importSection().importCount() > IMPORTS) {
            return Stream.of("It has more than " + IMPORTS + " imports.");
        }
        return module.importSection().stream().flatMap(wanted -> faultOf(wanted, module));
    }

    private static Stream<String> faultOf(Import wanted, WasmModule module) {
        String name = wanted.module() + "." + wanted.name();
        Optional<FunctionType> offered = Imports.typeOf(wanted.module(), wanted.name());
        if (offered.isEmpty()) {
            return Stream.of("It imports " + name + ", which CosmWasm does not offer.");
        }
        boolean fits = wanted instanceof FunctionImport function
                && module.typeSection().getType(function.typeIndex()).equals(offered.get());
        return faultIf(!fits, "It imports " + name + " with another type than CosmWasm's.");
    }

    private static Stream<String> memory(WasmModule module) {
        int count = module.memorySection().map(MemorySection::memoryCount).orElse(0);
        if (count != 1) {
            return Stream.of("It has " + count + " memories, and must have exactly one.");
        }
        MemoryLimits limits = module.memorySection().orElseThrow().getMemory(0).limits();
        return Stream.concat(
                faultIf(
                        limits.initialPages() > MEMORY_PAGES,
                        "Its memory starts with %d pages, over the limit of %d."
                                .formatted(limits.initialPages(), MEMORY_PAGES)),
                faultIf(
                        limits.maximumPages() != MemoryLimits.MAX_PAGES || limits.shared(),
                        "Its memory has a maximum, which only the chain may set."));
    }

    private static Stream<String> tables(TableSection tables) {
        if (tables.tableCount() > 1) {
            return Stream.of("It has more than one table.");
        }
        boolean tooLarge =
                tables.tableCount() == 1 && tables.getTable(0).limits().max() > TABLE_ENTRIES;
        return faultIf(tooLarge, "Its table needs a maximum of at most " + TABLE_ENTRIES + " entries.");
    }

    /** A global's first value could be an array of any size, which no meter sees. */
    private static Stream<String> types(TypeSection types) {
        return faultIf(
                IntStream.range(0, types.subTypeCount())
                        .anyMatch(index -> types.getSubType(index).compType().funcType() == null),
                "It declares a struct or an array, which CosmWasm refuses.");
    }

    private static Stream<String> functions(WasmModule module) {
        List<FunctionType> types = IntStream.range(0, module.functionSection().functionCount())
                .mapToObj(index -> module.functionSection().getFunctionType(index, module.typeSection()))
                .toList();
        IntSummaryStatistics parameters =
                types.stream().mapToInt(type -> type.params().size()).summaryStatistics();
        return Stream.of(
                        faultIf(types.size() > FUNCTIONS, "It has more than " + FUNCTIONS + " functions."),
                        faultIf(
                                parameters.getMax() > PARAMETERS,
                                "A function has more than " + PARAMETERS + " parameters."),
                        faultIf(
                                parameters.getSum() > ALL_PARAMETERS,
                                "Its functions have more than " + ALL_PARAMETERS + " parameters in all."),
                        faultIf(
                                types.stream().anyMatch(type -> type.returns().size() > 1),
                                "A function has more than one result."))
                .flatMap(faults -> faults);
    }

    private static Stream<String> instructions(WasmModule module) {
        String refused = Stream.of(module.codeSection().functionBodies())
                .flatMap(body -> body.instructions().stream())
                .map(Instruction::opcode)
                .filter(opcode -> !isAllowed(opcode))
                .distinct()
                .limit(5)
                .map(opcode -> opcode.name().toLowerCase(Locale.ROOT).replaceFirst("_", "."))
                .collect(joining(", "));
        return faultIf(
                !refused.isEmpty(),
                "It uses instructions that CosmWasm refuses: " + refused + ". Build it with CosmWasm's optimizer.");
    }

    /** WebAssembly 1.0, with sign extension and saturating conversions. */
    private static boolean isAllowed(OpCode opcode) {
        return isBetween(opcode, OpCode.UNREACHABLE, OpCode.ELSE)
                || isBetween(opcode, OpCode.END, OpCode.CALL_INDIRECT)
                || isBetween(opcode, OpCode.DROP, OpCode.SELECT)
                || isBetween(opcode, OpCode.LOCAL_GET, OpCode.GLOBAL_SET)
                || isBetween(opcode, OpCode.I32_LOAD, OpCode.I64_EXTEND_32_S)
                || isBetween(opcode, OpCode.I32_TRUNC_SAT_F32_S, OpCode.I64_TRUNC_SAT_F64_U);
    }

    private static boolean isBetween(OpCode opcode, OpCode first, OpCode last) {
        return opcode.opcode() >= first.opcode() && opcode.opcode() <= last.opcode();
    }

    private static Stream<String> migrateVersion(Binary binary) {
        try {
            return binary.migrateVersion().stream().flatMap(wellFormed -> Stream.empty());
        } catch (BadValueException e) {
            return Stream.of("Its cw_migrate_version is not a whole number.");
        }
    }

    private static Stream<String> faultIf(boolean wrong, String fault) {
        return wrong ? Stream.of(fault) : Stream.empty();
    }
}
