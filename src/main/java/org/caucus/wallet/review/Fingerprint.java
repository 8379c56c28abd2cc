package org.caucus.wallet.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.Written;

/** What members read to each other to be sure that they see the same proposal. {@code docs/files.md} defines it. */
@Written(Written.Form.AS_VALUE)
public record Fingerprint(String groups) {

    private static final String DOMAIN = "caucus-fingerprint-1";
    private static final int BYTES = 16;

    public Fingerprint {
        String digits = groups.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT);
        if (!digits.matches("[0-9A-F]{32}")) {
            throw new BadValueException("A fingerprint is eight groups of four hexadecimal digits.");
        }
        groups = digits.replaceAll("(.{4})(?=.)", "$1-");
    }

    public static Fingerprint of(
            String chainId, Address vote, Uint64 id, String title, String description, List<JsonNode> messages) {
        ByteString whole = Stream.of(
                        DOMAIN, chainId, vote.toString(), id.toString(), title, description, Json.canonical(messages))
                .map(Bytes::utf8)
                .map(part -> Bytes.bigEndian(part.size()).concat(part))
                .reduce(ByteString.EMPTY, ByteString::concat);
        return new Fingerprint(Bytes.hex(Bytes.sha256(whole).substring(0, BYTES)));
    }

    @Override
    public String toString() {
        return groups;
    }
}
