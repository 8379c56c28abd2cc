package org.caucus.wallet.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.SafeText;

/** Writes CSV in which text stays text: a spreadsheet finds no formula in it, and a terminal no escape code. */
public final class CsvFile {

    /** Without it, Excel reads UTF-8 in the system's code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** A spreadsheet that expects semicolons starts a new cell after each, whatever the quotation marks say. */
    private static final String CELL_START = "(?<=^|;)";

    private static final String FORMULA = "(?=['\"\\h]*+[-=+@＝＋－＠])";
    private static final Pattern UNGUARDED = Pattern.compile(CELL_START + FORMULA);
    private static final Pattern GUARD = Pattern.compile(CELL_START + "'" + FORMULA);
    private static final Pattern NUMBER = Pattern.compile("-[0-9]+(\\.[0-9]+)?");

    private CsvFile() {}

    /** Replaces the file whole or not at all. */
    public static void write(Path file, List<String> header, List<List<String>> rows) {
        if (Files.exists(file) && file.toString().matches("(?i).*\\.(json|db)")) {
            throw new Refusal(file + " is not a CSV file, and may hold keys or accounts. Choose another name.");
        }
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(header);
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(CsvFile::guarded).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        new PrivateFile(file).write(BYTE_ORDER_MARK + text);
    }

    private static String guarded(String cell) {
        return NUMBER.matcher(cell).matches()
                ? cell
                : UNGUARDED.matcher(SafeText.line(cell)).replaceAll("'");
    }

    /** Takes off the apostrophes that writing put before formulas. */
    static String unguarded(String cell) {
        return GUARD.matcher(cell).replaceAll("");
    }
}
