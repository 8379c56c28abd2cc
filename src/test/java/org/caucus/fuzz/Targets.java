package org.caucus.fuzz;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Every target by its name. Each is made with an empty folder of its own. */
final class Targets {

    private static final Map<String, Function<Path, Target>> ALL = Map.ofEntries(
            Map.entry("transaction", folder -> new TransactionTarget()),
            Map.entry("query", folder -> new QueryTarget()),
            Map.entry("review", folder -> new ReviewTarget()),
            Map.entry("proposal-file", ProposalFileTarget::new),
            Map.entry("request-file", RequestFileTarget::new),
            Map.entry("proof", ProofTarget::new),
            Map.entry("csv", CsvTarget::new),
            Map.entry("key-file", folder -> new KeyFileTarget()),
            Map.entry("sd-jwt", folder -> new SdJwtTarget()),
            Map.entry("rpc-answer", folder -> new RpcAnswerTarget()),
            Map.entry("query-answer", QueryAnswerTarget::new),
            Map.entry("rpc-request", folder -> new RpcRequestTarget()),
            Map.entry("qr", folder -> new QrTarget()),
            Map.entry("qr-image", QrImageTarget::new),
            Map.entry("schema", SchemaTarget::new),
            Map.entry("wasm", folder -> new WasmTarget()),
            Map.entry("registry", RegistryTarget::new),
            Map.entry("typed", folder -> new TypedTarget()));

    private Targets() {}

    static List<String> names() {
        return ALL.keySet().stream().sorted().toList();
    }

    static Target open(String name, Path folder) {
        return ALL.get(name).apply(folder);
    }
}
