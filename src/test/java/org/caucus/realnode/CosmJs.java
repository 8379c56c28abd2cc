package org.caucus.realnode;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A member whose wallet is CosmJS, with funds for its fees. */
public final class CosmJs {
    /** A plain cw3-flex-multisig, and the group of which it is the admin. */
    public record Flex(String multisig, String group) {}

    private static final Path FOLDER = Path.of("src/test/cosmjs").toAbsolutePath();

    private final RealChain chain;
    private final String address;

    public CosmJs(RealChain chain) {

        this.chain = chain;
        this.address = member("address").asText();
        chain.coverFeesOf(address);
    }

    public String address() {
        return address;
    }

    public void voteYes(Object multisig, int proposal) {
        member(
                "execute",
                multisig,
                RealChain.quoted("{'vote': {'proposal_id': %d, 'vote': 'yes'}}".formatted(proposal)));
    }

    /** Any two of the three decide: this member, and the two that are given. */
    public Flex createTwoOfThree(String second, String third) {
        JsonNode made = member("create", chain.code(Build.GROUP), chain.code(Build.FLEX), address, second, third);
        return new Flex(
                made.required("multisig").asText(), made.required("group").asText());
    }

    /** Runs one of our CosmJS scripts, which prints one JSON value. */
    public static JsonNode run(String script, Object... arguments) {
        if (!Files.isDirectory(FOLDER.resolve("node_modules"))) {
            Program.run(FOLDER, "", List.of("npm", "ci", "--no-audit", "--no-fund"));
        }
        return Program.json(Program.run(
                FOLDER,
                "",
                Stream.concat(Stream.of("node", script), Stream.of(arguments)).toList()));
    }

    private JsonNode member(Object... arguments) {
        return run(
                "member.mjs",
                Stream.concat(Stream.of(chain.rpc()), Stream.of(arguments)).toArray());
    }
}
