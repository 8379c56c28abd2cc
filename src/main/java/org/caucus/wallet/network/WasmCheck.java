package org.caucus.wallet.network;

import java.util.List;
import org.caucus.protocol.cw.WasmBinary;

/** Checks a binary as a chain does before it takes it. The machine that can is the engine's, so the application provides this. */
public interface WasmCheck {

    /**
     * What a check found.
     *
     * @param capabilities what the code needs of a chain
     * @param lacking those of them that the sandbox does not have
     * @param faults why CosmWasm refuses it, a sentence each; they may quote names from the file
     */
    record Report(List<String> entryPoints, List<String> capabilities, List<String> lacking, List<String> faults) {}

    /** Takes up to a second. */
    Report check(WasmBinary code);
}
