package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.jspecify.annotations.Nullable;
import run.endive.wasm.WasmWriter;

/**
 * Assembles a small CosmWasm module. Code is WebAssembly's bytes: the methods here give expressions, which an entry
 * point runs one after another and whose last is its result.
 */
public final class TinyContract {

    /** By name: how many words it takes, and the type of its result in hex. */
    private record Import(String name, int parameters, String result) {}

    private record Function(@Nullable String name, int parameters, String result, ByteString code) {}

    private static final String WORD = "7f";
    private static final int HEAP = 0x80000;
    private static final List<Import> COSMWASM = List.of(
            new Import("db_read", 1, WORD),
            new Import("db_write", 2, ""),
            new Import("db_remove", 1, ""),
            new Import("db_scan", 3, WORD),
            new Import("db_next", 1, WORD),
            new Import("db_next_key", 1, WORD),
            new Import("db_next_value", 1, WORD),
            new Import("addr_validate", 1, WORD),
            new Import("addr_canonicalize", 2, WORD),
            new Import("addr_humanize", 2, WORD),
            new Import("secp256k1_verify", 3, WORD),
            new Import("secp256k1_recover_pubkey", 3, "7e"),
            new Import("secp256r1_verify", 3, WORD),
            new Import("secp256r1_recover_pubkey", 3, "7e"),
            new Import("ed25519_verify", 3, WORD),
            new Import("ed25519_batch_verify", 3, WORD),
            new Import("bls12_381_aggregate_g1", 2, WORD),
            new Import("query_chain", 1, WORD),
            new Import("debug", 1, ""),
            new Import("abort", 1, ""));

    private final List<Import> imports = new ArrayList<>(COSMWASM);
    private final List<Function> functions = new ArrayList<>();
    private final Map<Integer, ByteString> replacedSections = new HashMap<>();

    /** It starts at address 0, whose word is left unused. */
    private ByteString data = ByteString.copyFrom(new byte[Integer.BYTES]);

    /** A contract that can be instantiated, and does nothing else. */
    public TinyContract() {
        // The region is at the heap's top, and its bytes follow it.
        ByteString top = hex("2300");
        functions.add(new Function(
                "allocate",
                1,
                WORD,
                Bytes.join(
                        top,
                        top,
                        number(12),
                        hex("6a 360000"),
                        top,
                        argument(0),
                        hex("360004"),
                        top,
                        top,
                        argument(0),
                        hex("6a"),
                        number(12),
                        hex("6a 2400"))));
        functions.add(new Function("deallocate", 1, "", ByteString.EMPTY));
        marker("interface_version_8");
        entry("instantiate", 3, done());
    }

    public static ByteString hex(String bytes) {
        return Bytes.fromHex(bytes.replace(" ", ""));
    }

    public static ByteString argument(int index) {
        return hex("20").concat(unsigned(index));
    }

    /** Always in five bytes, which WebAssembly allows. */
    public static ByteString number(int value) {
        byte[] bytes = {0x41, 0, 0, 0, 0, (byte) ((value >> 28) & 0x7F)};
        for (int group = 0; group < 4; group++) {
            bytes[group + 1] = (byte) ((value >> (7 * group)) | 0x80);
        }
        return ByteString.copyFrom(bytes);
    }

    /** Exports a function of so many regions that gives one. It replaces any of that name. */
    public TinyContract entry(String name, int parameters, ByteString... code) {
        without(name).functions.add(new Function(name, parameters, WORD, Bytes.join(code)));
        return this;
    }

    public TinyContract marker(String name) {
        functions.add(new Function(name, 0, "", ByteString.EMPTY));
        return this;
    }

    /** Adds a function that takes and gives nothing, and is not exported. */
    public TinyContract procedure(ByteString code) {
        functions.add(new Function(null, 0, "", code));
        return this;
    }

    public TinyContract without(String export) {
        functions.replaceAll(function -> export.equals(function.name())
                ? new Function(null, function.parameters(), function.result(), function.code())
                : function);
        return this;
    }

    /** Must come before any {@link #callOwn}. */
    public TinyContract importing(String name, int parameters) {
        imports.add(new Import(name, parameters, WORD));
        return this;
    }

    public TinyContract withSection(int id, ByteString content) {
        replacedSections.put(id, content);
        return this;
    }

    public TinyContract withMigrateVersion(String version) {
        return withSection(0, name("cw_migrate_version").concat(Bytes.utf8(version)));
    }

    /** A pointer to a region that holds the bytes. */
    public ByteString region(ByteString bytes) {
        return region(bytes, bytes.size());
    }

    public ByteString text(String text) {
        return region(Bytes.utf8(text));
    }

    /** An empty region, for the host to fill. */
    public ByteString buffer(int capacity) {
        return region(ByteString.copyFrom(new byte[capacity]), 0);
    }

    /** An entry point's result, written with single quotes. */
    public ByteString result(String json, Object... values) {
        return text(json.replace('\'', '"').formatted(values));
    }

    /** The result of an entry point that succeeds and asks for nothing. */
    public ByteString done() {
        return result("{'ok':{'messages':[],'attributes':[],'events':[],'data':null}}");
    }

    public ByteString call(String imported, ByteString... arguments) {
        int index = imports.stream().map(Import::name).toList().indexOf(imported);
        return Bytes.join(Bytes.join(arguments), hex("10"), unsigned(index));
    }

    /** Calls the function that is added next, which may thus call itself. */
    public ByteString callOwn(ByteString... arguments) {
        return Bytes.join(Bytes.join(arguments), hex("10"), unsigned(imports.size() + functions.size()));
    }

    /** Stores a region's bytes, where a raw query can see them. */
    public ByteString keep(String key, ByteString region) {
        return call("db_write", text(key), region);
    }

    /** Stores a word, as four little-endian bytes. */
    public ByteString keepNumber(String key, ByteString word) {
        ByteString slot = number(data.size() + 12);
        ByteString region = region(hex("00000000"));
        return Bytes.join(slot, word, hex("360000"), keep(key, region));
    }

    public ByteString bytes() {
        List<ByteString> types = Stream.concat(
                        imports.stream().map(each -> type(each.parameters(), each.result())),
                        functions.stream().map(each -> type(each.parameters(), each.result())))
                .toList();
        List<Integer> own =
                IntStream.range(imports.size(), types.size()).boxed().toList();
        Map<Integer, ByteString> sections = new TreeMap<>(Map.of(
                1, vector(types.stream()),
                2,
                        vector(IntStream.range(0, imports.size())
                                .mapToObj(index -> Bytes.join(
                                        name("env"), name(imports.get(index).name()), hex("00"), unsigned(index)))),
                3, vector(own.stream().map(TinyContract::unsigned)),
                5, hex("01 00 20"),
                6, Bytes.join(hex("01 7f01"), number(HEAP), hex("0b")),
                7,
                        vector(Stream.concat(
                                Stream.of(name("memory").concat(hex("0200"))),
                                own.stream()
                                        .flatMap(index -> Stream.ofNullable(functions
                                                        .get(index - imports.size())
                                                        .name())
                                                .map(export -> Bytes.join(name(export), hex("00"), unsigned(index)))))),
                10,
                        vector(functions.stream()
                                .map(function -> sized(Bytes.join(hex("00"), function.code(), hex("0b"))))),
                11, Bytes.join(hex("01 00"), number(0), hex("0b"), sized(data))));
        sections.putAll(replacedSections);
        WasmWriter out = new WasmWriter();
        sections.forEach((id, content) -> out.writeSection(id, content.toByteArray()));
        return ByteString.copyFrom(out.bytes());
    }

    private ByteString region(ByteString content, int length) {
        int pointer = data.size();
        ByteBuffer header = ByteBuffer.allocate(12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(pointer + 12)
                .putInt(content.size())
                .putInt(length);
        data = Bytes.join(data, ByteString.copyFrom(header.array()), content);
        return number(pointer);
    }

    private static ByteString type(int parameters, String result) {
        return Bytes.join(hex("60"), sized(hex(WORD.repeat(parameters))), sized(hex(result)));
    }

    private static ByteString vector(Stream<ByteString> items) {
        List<ByteString> all = items.toList();
        return unsigned(all.size()).concat(ByteString.copyFrom(all));
    }

    private static ByteString name(String text) {
        return sized(Bytes.utf8(text));
    }

    private static ByteString sized(ByteString bytes) {
        return unsigned(bytes.size()).concat(bytes);
    }

    private static ByteString unsigned(int value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WasmWriter.writeVarUInt32(out, value);
        return ByteString.copyFrom(out.toByteArray());
    }
}
