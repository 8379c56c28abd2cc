package org.caucus.engine.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.vm.TinyContract.hex;
import static org.caucus.engine.vm.TinyContract.number;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.protobuf.ByteString;
import java.util.stream.Stream;
import org.caucus.protocol.cw.WasmBinary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

public class CodeCheckTest {

    @Test
    void soundContractHasNoFaultAndNamesWhatItOffersAndNeeds() {
        TinyContract tiny = new TinyContract().marker("requires_stargate").marker("requires_neutron");

        CodeCheck check = check(tiny.entry("query", 2, tiny.done()).bytes());

        assertThat(check.faults()).isEmpty();
        assertThat(check.entryPoints()).containsExactly("instantiate", "query");
        assertThat(check.capabilities()).containsExactly("neutron", "stargate");
        assertThat(check.lacking()).containsExactly("neutron");
    }

    /** Modules that wasmd refuses too. */
    public static Stream<Arguments> faults() {
        return Stream.of(
                arguments(new TinyContract().without("interface_version_8"), "does not export interface_version_8"),
                arguments(
                        new TinyContract().without("interface_version_8").marker("interface_version_7"),
                        "exports interface_version_7, where"),
                arguments(
                        new TinyContract().marker("interface_version_9"),
                        "interface_version_8 and interface_version_9"),
                arguments(new TinyContract().without("allocate"), "does not export the function allocate"),
                arguments(new TinyContract().without("deallocate"), "does not export the function deallocate"),
                arguments(
                        new TinyContract().importing("fd_write", 4),
                        "imports env.fd_write, which CosmWasm does not offer"),
                arguments(
                        new TinyContract().withSection(5, hex("01 00 8104")),
                        "starts with 513 pages, over the limit of 512"),
                arguments(new TinyContract().withSection(5, hex("01 01 20 40")), "memory has a maximum"),
                arguments(new TinyContract().withSection(5, hex("02 0020 0001")), "has 2 memories"),
                arguments(new TinyContract().withSection(4, hex("01 70 00 01")), "table needs a maximum"),
                arguments(new TinyContract().withSection(4, hex("01 70 01 01 c513")), "at most 2500 entries"),
                arguments(new TinyContract().withSection(4, hex("02 70010101 70010101")), "more than one table"),
                arguments(new TinyContract().entry("wide", 101, number(0)), "more than 100 parameters"),
                arguments(
                        new TinyContract()
                                .entry("execute", 3, number(0), number(0), number(0), hex("fc0b00"), number(0)),
                        "refuses: memory.fill"),
                arguments(new TinyContract().withMigrateVersion("two"), "cw_migrate_version is not a whole number"),
                arguments(new TinyContract().entry("execute", 3, hex("6a")), "not valid WebAssembly: type mismatch"),
                // The meter's place, which a contract must not reach.
                arguments(
                        new TinyContract().entry("execute", 3, number(0), hex("2401"), number(0)),
                        "not valid WebAssembly: unknown global"),
                arguments(
                        new TinyContract().withSection(10, hex("01 08 01 ffffffff0f 7f 0b")),
                        "more than 500000 local variables"));
    }

    /** wasmd takes these, and then cannot run them. */
    static Stream<Arguments> laterFaults() {
        return Stream.of(
                arguments(new TinyContract().importing("db_read", 2), "imports env.db_read with another type"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource({"faults", "laterFaults"})
    void faultIsNamed(TinyContract contract, String fault) {
        assertThat(check(contract.bytes()).faults()).singleElement().asString().contains(fault);
    }

    @Test
    void fileThatIsCutShortAnywhereIsRefusedInWords() {
        ByteString whole = new TinyContract().bytes();
        int endOfCode = whole.size() - 90;

        for (int length = 4; length < endOfCode; length++) {
            assertThat(check(whole.substring(0, length)).faults())
                    .as("%d bytes", length)
                    .isNotEmpty();
        }
    }

    @Test
    void globalThatWouldAllocateAnArrayIsRefused() {
        ByteString module = hex("0061736d 01000000  0104 01 5e7e01  060e 01 630000 41ffffffff07 fb0700 0b");

        assertThat(check(module).faults()).contains("It declares a struct or an array, which CosmWasm refuses.");
    }

    private static CodeCheck check(ByteString bytes) {
        return CodeCheck.of(new WasmBinary(bytes));
    }
}
