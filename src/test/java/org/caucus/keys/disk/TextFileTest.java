package org.caucus.keys.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAMarkAndWithAnyLineEnds(String encoding) {
        Charset charset = Charset.forName(encoding);

        assertThat(TextFile.decode("café\r\n日本\r".getBytes(charset))).isEqualTo("café\n日本\n");
        assertThat(TextFile.decode("\uFEFFé\n".getBytes(charset))).isEqualTo("é\n");
    }

    @Test
    void missingFileIsNamed(@TempDir Path folder) {
        Path missing = folder.resolve("missing.txt");

        assertThatThrownBy(() -> TextFile.read(missing))
                .isInstanceOf(DiskException.class)
                .hasMessage("Cannot read " + missing + ": there is no such file or folder.");
    }
}
