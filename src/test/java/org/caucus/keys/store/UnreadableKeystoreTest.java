package org.caucus.keys.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.keys.KeyException.Reason.DAMAGED;
import static org.caucus.keys.KeyException.Reason.UNKNOWN_FORMAT;
import static org.caucus.keys.KeyException.Reason.WRONG_PASSWORD;
import static org.caucus.keys.Refusals.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.KnownKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UnreadableKeystoreTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void wrongPasswordIsCalledSo(StoredFile kind) {
        Path file = kind.createIn(folder);

        assertRefused(WRONG_PASSWORD, () -> kind.open(file, "wrong horse")).startsWith("The password is wrong");
    }

    @ParameterizedTest
    @EnumSource
    void fileCutShortEmptiedOrZeroedIsDamaged(StoredFile kind) throws IOException {
        Path file = kind.createIn(folder);
        byte[] whole = Files.readAllBytes(file);

        for (byte[] left : List.of(Arrays.copyOf(whole, 200), new byte[0], new byte[1024])) {
            Files.write(file, left);
            assertRefused(DAMAGED, () -> kind.open(file)).contains(file + " is damaged");
        }
    }

    @ParameterizedTest
    @EnumSource
    void garbledNameOfTheFormatIsDamage(StoredFile kind) throws IOException {
        Path file = kind.createIn(folder);
        Files.writeString(file, Files.readString(file).replace("caucus-", "caucuz-"));

        assertRefused(DAMAGED, () -> kind.open(file));
    }

    @ParameterizedTest
    @EnumSource
    void otherFileIsInAnUnknownFormat(StoredFile kind) throws IOException {
        Path file = kind.createIn(folder);

        for (String other : List.of("{\"format\": \"other\"}", "[]", KnownKeys.PHRASE, KnownKeys.HEX)) {
            Files.writeString(file, other);
            assertRefused(UNKNOWN_FORMAT, () -> kind.open(file)).contains(file + " is in an unknown format");
        }
    }

    @Test
    void keystoreAndBackupAreNotTakenForEachOther() {
        assertRefused(UNKNOWN_FORMAT, () -> StoredFile.BACKUP.open(KnownKeys.file("store/keystore-v1.json")));
        assertRefused(UNKNOWN_FORMAT, () -> StoredFile.KEYSTORE.open(KnownKeys.file("store/backup-v1.json")));
    }

    @ParameterizedTest
    @EnumSource
    void newerVersionAsksForAnUpdate(StoredFile kind) throws IOException {
        Path file = kind.createIn(folder);
        Files.writeString(
                file,
                ((ObjectNode) JSON.readTree(file.toFile())).put("version", 2).toString());

        assertRefused(UNKNOWN_FORMAT, () -> kind.open(file)).contains("Update Caucus");
    }

    @ParameterizedTest
    @EnumSource
    void editorsReformattingDoesNoHarm(StoredFile kind) throws IOException {
        Path file = kind.createIn(folder);
        Files.writeString(file, "\uFEFF" + sorted(JSON.readTree(file.toFile())) + "\r\n", StandardCharsets.UTF_16LE);

        assertThat(kind.open(file)).isEqualTo(StoredFile.ENTRIES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KEYSTORE | /keys/0        | name            | "treasurer"
            KEYSTORE | /keys/0        | name            | null
            KEYSTORE | /keys/0        | public_key      | "Ai1niLDqUonQDMwRCp3RGet6drGlgluQKasCXYrlJ/wj"
            KEYSTORE | /keys/0        | public_key      | "AAAA"
            KEYSTORE | /keys/0        | sealed          | "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"
            KEYSTORE | /keys/0        | sealed          | "not base64"
            KEYSTORE | /watched/0     | address         | "nowhere"
            KEYSTORE | ''             | lock            | null
            KEYSTORE | /lock/argon2id | memory_kib      | 2000000000
            BACKUP   | ''             | lock            | null
            BACKUP   | ''             | sealed_keystore | "not base64"
            BACKUP   | ''             | sealed_keystore | "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"
            """)
    void tamperingIsFoundEvenUnderAFittingChecksum(StoredFile kind, String place, String field, String value)
            throws IOException {
        Path file = kind.createIn(folder);
        ObjectNode root = (ObjectNode) JSON.readTree(file.toFile());
        ((ObjectNode) root.at("/content" + place)).set(field, JSON.readTree(value));
        root.put("checksum", Bytes.hex(Bytes.sha256(Bytes.utf8(sorted(root.path("content"))))));
        Files.writeString(file, root.toString());

        assertRefused(DAMAGED, () -> kind.open(file)).containsAnyOf("altered", "missing or out of range");
    }

    private static String sorted(JsonNode json) throws IOException {
        return JSON.writer().with(JsonNodeFeature.WRITE_PROPERTIES_SORTED).writeValueAsString(json);
    }
}
