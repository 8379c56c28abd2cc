package org.caucus.wallet.schema;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;

/**
 * The schemas that the user has given, one file for each code's checksum. So one serves every contract of that code on
 * every network, and a migrated contract is never checked against the schema of its old code.
 */
public final class Schemas {

    /** Each schema is kept as text, which the indenting and the nesting limit of the file around it leave alone. */
    private record Kept(String name, Map<String, String> messages) {

        static Kept of(ContractSchema schema) {
            Map<String, String> messages = new TreeMap<>();
            schema.sources().forEach((entry, source) -> messages.put(entry.word(), source.toString()));
            return new Kept(schema.name(), messages);
        }

        ContractSchema schema() {
            return new ContractSchema(
                    name,
                    Stream.of(EntryPoint.values())
                            .filter(entry -> messages.containsKey(entry.word()))
                            .collect(Collectors.toMap(
                                    entry -> entry,
                                    entry -> MessageText.parse(messages.getOrDefault(entry.word(), "")))));
        }
    }

    private static final Kept NOTHING = new Kept("", Map.of());

    private final Path folder;

    public Schemas(Path folder) {
        this.folder = folder;
    }

    /** An empty one also where the chain has no such code or contract, which an earlier action may yet create. */
    public ContractSchema of(Node node, Addressee addressee) {
        ByteString checksum;
        try {
            checksum = addressee.checksum(node);
        } catch (Refusal notThere) {
            return ContractSchema.NONE;
        }
        return schemaIn(documentOf(checksum).read(), checksum);
    }

    /** Gives all that is then known of the code. */
    public ContractSchema remember(Node node, Addressee addressee, ContractSchema schema) {
        ByteString checksum = addressee.checksum(node);
        return documentOf(checksum)
                .update(kept -> Kept.of(schema.over(schemaIn(kept, checksum))))
                .schema();
    }

    public void forget(Node node, Addressee addressee) {
        documentOf(addressee.checksum(node)).update(kept -> NOTHING);
    }

    private ContractSchema schemaIn(Kept kept, ByteString checksum) {
        return Refusal.about("The file " + fileOf(checksum) + " is damaged, and should be moved away", kept::schema);
    }

    private Document<Kept> documentOf(ByteString checksum) {
        return new Document<>(fileOf(checksum), "caucus-contract-schema", Kept.class, NOTHING);
    }

    private Path fileOf(ByteString checksum) {
        return folder.resolve(Bytes.hex(checksum) + ".json");
    }
}
