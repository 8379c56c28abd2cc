package org.caucus.wallet.schema;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** The shapes of a contract's messages, as far as its schema files tell them. */
public final class ContractSchema {

    public static final ContractSchema NONE = new ContractSchema("", Map.of());

    private static final int MAX_BYTES = 1024 * 1024;
    private static final int MAX_FAULTS = 10;

    private final String name;
    private final Map<EntryPoint, JsonNode> sources = new EnumMap<>(EntryPoint.class);
    private final Map<EntryPoint, Shape> shapes = new EnumMap<>(EntryPoint.class);

    ContractSchema(String name, Map<EntryPoint, JsonNode> sources) {
        this.name = name;
        this.sources.putAll(sources);
        sources.forEach((entry, source) -> {
            if (Json.write(source).size() > MAX_BYTES) {
                throw new BadValueException("Its schema of " + entry.word() + " messages is larger than 1 MiB.");
            }
            shapes.put(entry, ShapeReader.read(source));
        });
    }

    /** Reads the file that {@code cargo schema} writes for a whole contract, or one that it writes for a single message. */
    public static ContractSchema read(Path file) {
        JsonNode json = MessageText.read(file);
        return Refusal.about(
                file.toString(),
                () -> json.has("idl_version") || json.has("contract_name")
                        ? whole(json)
                        : single(json, String.valueOf(file.getFileName())));
    }

    private static ContractSchema whole(JsonNode json) {
        if (!json.path("idl_version").asText("1.").matches("[01]\\..*")) {
            throw new BadValueException("Caucus reads schemas whose idl_version is 1, and this one is of another.");
        }
        Map<EntryPoint, JsonNode> sources = Stream.of(EntryPoint.values())
                .filter(entry -> json.hasNonNull(entry.word()))
                .collect(Collectors.toMap(entry -> entry, entry -> json.get(entry.word())));
        if (sources.isEmpty()) {
            throw new BadValueException("It describes no messages.");
        }
        String name = json.path("contract_name").asText() + " "
                + json.path("contract_version").asText();
        return new ContractSchema(Phrases.clipped(SafeText.line(name.strip())), sources);
    }

    private static ContractSchema single(JsonNode json, String fileName) {
        if (Stream.of("$schema", "type", "oneOf", "anyOf").noneMatch(json::has)) {
            throw new BadValueException(
                    "This is not a schema. 'cargo schema' writes one into the contract's schema folder.");
        }
        EntryPoint entry = EntryPoint.suggestedBy(json.path("title").asText())
                .or(() -> EntryPoint.suggestedBy(fileName))
                .orElseThrow(() ->
                        new BadValueException("Neither its title nor its name says that it is of a contract's message."
                                + " If it is, name it instantiate.json, execute.json, query.json or migrate.json."));
        return new ContractSchema("", Map.of(entry, json));
    }

    /** The contract's name and version, safe to show. The file of a single message gives none. */
    public String name() {
        return name;
    }

    /** What a sentence calls it. */
    public String title() {
        return name.isEmpty() ? "the contract's schema" : "the schema of " + name;
    }

    public List<EntryPoint> entryPoints() {
        return List.copyOf(shapes.keySet());
    }

    public Optional<Shape> shapeOf(EntryPoint entry) {
        return Optional.ofNullable(shapes.get(entry));
    }

    /** This schema, provided that it describes such messages. */
    public ContractSchema requireCovering(EntryPoint entry) {
        if (!shapes.containsKey(entry)) {
            throw new BadValueException("The schema describes %s messages, but no %s message."
                    .formatted(
                            Phrases.list(
                                    entryPoints().stream().map(EntryPoint::word).toList()),
                            entry.word()));
        }
        return this;
    }

    /** Throws, naming the path of each wrong field. A message of which the schema says nothing passes. */
    public void check(EntryPoint entry, JsonNode message) {
        List<Fault> faults =
                shapeOf(entry).map(shape -> shape.faultsOf(message)).orElse(List.of());
        if (!faults.isEmpty()) {
            throw new BadValueException("This does not fit " + title() + "."
                    + faults.stream()
                            .limit(MAX_FAULTS)
                            .map(fault -> "\n" + fault)
                            .collect(joining())
                    + (faults.size() > MAX_FAULTS ? "\nAnd " + (faults.size() - MAX_FAULTS) + " more." : ""));
        }
    }

    /** A whole contract's file replaces what was known, and a single message's adds to it. */
    ContractSchema over(ContractSchema earlier) {
        Map<EntryPoint, JsonNode> all = new HashMap<>(earlier.sources);
        all.putAll(sources);
        return name.isEmpty() ? new ContractSchema(earlier.name, all) : this;
    }

    Map<EntryPoint, JsonNode> sources() {
        return Collections.unmodifiableMap(sources);
    }
}
