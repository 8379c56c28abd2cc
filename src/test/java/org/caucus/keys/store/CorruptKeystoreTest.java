package org.caucus.keys.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.caucus.keys.KeyException;

class CorruptKeystoreTest {
    private final Map<StoredFile, byte[]> sound = new EnumMap<>(StoredFile.class);
    private Path folder;

    @BeforeProperty
    void writeSoundFiles() throws IOException {
        folder = Files.createTempDirectory("caucus-test");
        for (StoredFile kind : StoredFile.values()) {
            sound.put(kind, Files.readAllBytes(kind.createIn(folder.resolve(kind.name()))));
        }
    }

    @AfterProperty
    void deleteThem() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Property(seed = "13", tries = 3_000)
    void noChangedByteCrashesOrIsCalledAWrongPassword(
            @ForAll StoredFile kind, @ForAll @IntRange(max = 9_999) int place, @ForAll byte wrong) throws IOException {
        byte[] bytes = sound.get(kind).clone();
        bytes[place % bytes.length] = wrong;
        Path file = Files.write(folder.resolve("changed.json"), bytes);

        try {
            assertThat(kind.open(file)).isEqualTo(StoredFile.ENTRIES);
        } catch (KeyException refusal) {
            assertThat(refusal.getMessage()).containsAnyOf("is damaged", "a newer Caucus");
        }
    }
}
