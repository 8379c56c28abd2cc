package org.caucus.wallet.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caucus.keys.disk.TextFile;
import org.caucus.wallet.problem.Refusal;

/**
 * A file cut into cells, before anything is known of what they mean.
 *
 * @param legacy whether the file was not Unicode, and so was read as Windows-1252
 * @param stop why the reading ended before the file did
 */
record Grid(char separator, List<Row> rows, boolean legacy, Optional<Grid.Stop> stop) {

    record Stop(long line, String reason) {
        String fault() {
            return "Line " + line + ": " + reason + " The lines after it were not checked.";
        }
    }

    private static final String SEPARATORS = ",;\t|";
    private static final int MAX_COLUMNS = 500;
    private static final int MAX_ROWS = 50_000;
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?im)\\A\"?sep=([,;\t|])\"?[,;\\h]*$");
    private static final Pattern PADDING = Pattern.compile("^[\\h\\v\\p{Cf}]++|(?<![\\h\\v\\p{Cf}])[\\h\\v\\p{Cf}]++$");

    static Grid read(Path file) {
        byte[] bytes = TextFile.bytes(file);
        String unicode = TextFile.decode(bytes);
        boolean legacy = unicode.indexOf('\uFFFD') >= 0 && !isUnicode(bytes);
        String text =
                legacy ? TextFile.decode(new String(bytes, Charset.forName("windows-1252")).getBytes(UTF_8)) : unicode;
        if (text.indexOf('\0') >= 0) {
            throw new Refusal("Cannot read " + file + ": it is not text. Save the sheet as CSV.");
        }
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        if (declared.find()) {
            return split(text.substring(declared.end()), declared.group(1).charAt(0), legacy);
        }
        // Counting separators would be misled by decimal commas and notes. Only the right one sets addresses apart.
        return SEPARATORS
                .chars()
                .mapToObj(separator -> split(text, (char) separator, legacy))
                .max(Comparator.comparingLong(Grid::rowsWithAddress).thenComparingLong(Grid::lastLine))
                .orElseThrow();
    }

    private static boolean isUnicode(byte[] bytes) {
        boolean marked =
                HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 3)).matches("efbbbf|fffe.*|feff.*");
        return marked || Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    }

    private static Grid split(String text, char separator, boolean legacy) {
        List<Row> rows = new ArrayList<>();
        long nextLine = 1;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)) {
            for (CsvRecord record : records) {
                Row row = new Row(
                        nextLine, record.getFields().stream().map(Grid::trimmed).toList());
                if (row.cells().size() > MAX_COLUMNS || rows.size() > MAX_ROWS) {
                    String limits = "A file can have %d columns and %d rows.".formatted(MAX_COLUMNS, MAX_ROWS);
                    return new Grid(separator, rows, legacy, Optional.of(new Stop(nextLine, limits)));
                }
                if (!row.filled().isEmpty()) {
                    rows.add(row);
                }
                nextLine += 1
                        + String.join("", record.getFields())
                                .chars()
                                .filter(c -> c == '\n')
                                .count();
            }
            return new Grid(separator, rows, legacy, Optional.empty());
        } catch (CsvParseException | IOException e) {
            return new Grid(
                    separator,
                    rows,
                    legacy,
                    Optional.of(new Stop(nextLine, "A quotation mark is not closed, or is out of place.")));
        }
    }

    private static String trimmed(String cell) {
        return PADDING.matcher(cell).replaceAll("");
    }

    private long rowsWithAddress() {
        return rows.stream().filter(Row::hasAddress).count();
    }

    private long lastLine() {
        return stop.map(Stop::line).orElse(Long.MAX_VALUE);
    }
}
