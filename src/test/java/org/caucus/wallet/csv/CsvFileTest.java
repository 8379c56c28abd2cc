package org.caucus.wallet.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
    @TempDir
    Path folder;

    private Path written(String text) {
        Path file = folder.resolve("out.csv");
        CsvFile.write(file, List.of("address", "label"), List.of(List.of(Sheets.A.toString(), text)));
        return file;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1+1        | '=1+1
            @SUM(A1)    | '@SUM(A1)
            -2+3        | '-2+3
            ` +1`       | ' +1
            a;=1+1      | a;'=1+1
            a\033[2Jb   | a<U+001B>[2Jb
            -1.5        | -1.5
            """)
    void textCannotBecomeAFormulaOrAnEscapeCode(String text, String cell) throws IOException {
        assertThat(Files.readString(written(text)))
                .isEqualTo("\uFEFFaddress,label\r\n" + Sheets.A + "," + cell + "\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "'=1", "''-5", "'tis", "a;=b;'@c", "\"=x\"", "R&D <Q3> \"é\", 日本", "-5", "#1"})
    void textSurvivesARoundTrip(String text) {
        assertThat(LabelSheet.read(written(text), Sheets.NETWORK, (address, label) -> label)
                        .labels())
                .isEqualTo(Map.of(Sheets.A, text));
    }
}
