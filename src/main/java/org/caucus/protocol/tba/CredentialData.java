package org.caucus.protocol.tba;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/** Who is to command an account, as smart-account-auth spells it. Caucus reads no credential but the sender's address. */
public record CredentialData(
        List<JsonNode> credentials,
        @OmittedIfNull @Nullable Boolean useNative,
        @OmittedIfNull @Nullable Uint64 primaryIndex,
        @OmittedIfNull @Nullable Boolean preValidate,
        @OmittedIfNull @Nullable Boolean overridePrimary) {
    public static final CredentialData NATIVE = new CredentialData(List.of(), true, null, null, null);

    /** Whether it names the sender and nobody else. */
    public boolean isNative() {
        return credentials.isEmpty() && Boolean.TRUE.equals(useNative);
    }
}
