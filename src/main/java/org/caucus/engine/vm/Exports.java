package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import run.endive.wasm.Parser;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.Export;
import run.endive.wasm.types.ExportSection;
import run.endive.wasm.types.ExternalType;
import run.endive.wasm.types.FunctionSection;
import run.endive.wasm.types.FunctionType;
import run.endive.wasm.types.ImportSection;
import run.endive.wasm.types.Section;
import run.endive.wasm.types.SectionId;
import run.endive.wasm.types.TypeSection;
import run.endive.wasm.types.ValType;

/** The functions that a module exports, and their types. */
record Exports(TypeSection types, ImportSection imports, FunctionSection functions, ExportSection exports) {

    static Exports of(WasmModule module) {
        return new Exports(
                module.typeSection(), module.importSection(), module.functionSection(), module.exportSection());
    }

    /** Passes over the instructions, which are most of the work. The code must have passed its {@link CodeCheck}. */
    static Exports read(ByteString code) {
        List<Section> sections = new ArrayList<>();
        Parser.builder()
                .includeSectionId(SectionId.TYPE)
                .includeSectionId(SectionId.IMPORT)
                .includeSectionId(SectionId.FUNCTION)
                .includeSectionId(SectionId.EXPORT)
                .build()
                .parse(code.newInput(), sections::add);
        return new Exports(
                find(sections, TypeSection.class).orElseThrow(),
                find(sections, ImportSection.class).orElseGet(ImportSection.builder()::build),
                find(sections, FunctionSection.class).orElseThrow(),
                find(sections, ExportSection.class).orElseThrow());
    }

    /** In alphabetical order. */
    List<String> names() {
        return exported().map(Export::name).sorted().toList();
    }

    /** Nothing if it does not export that function. */
    Optional<FunctionType> typeOf(String name) {
        int imported = imports.count(ExternalType.FUNCTION);
        return exported()
                .filter(each -> each.name().equals(name) && each.index() >= imported)
                .filter(each -> each.index() - imported < functions.functionCount())
                .findFirst()
                .map(each -> functions.getFunctionType(each.index() - imported, types));
    }

    /** How many regions the function takes. Nothing unless it takes only regions and gives one, as an entry point does. */
    Optional<Integer> regionsTakenBy(String name) {
        return typeOf(name)
                .filter(type -> type.returns().equals(List.of(ValType.I32)))
                .filter(type -> type.params().stream().allMatch(ValType.I32::equals))
                .map(type -> type.params().size());
    }

    private Stream<Export> exported() {
        return IntStream.range(0, exports.exportCount())
                .mapToObj(exports::getExport)
                .filter(export -> export.exportType() == ExternalType.FUNCTION);
    }

    private static <S extends Section> Optional<S> find(List<Section> sections, Class<S> kind) {
        return sections.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }
}
