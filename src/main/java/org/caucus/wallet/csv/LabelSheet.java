package org.caucus.wallet.csv;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.network.Network;

/**
 * The labels in a file, by address.
 *
 * @param legacy whether the file was not Unicode, so that letters outside ASCII were guessed
 */
public record LabelSheet(Map<Address, String> labels, boolean legacy) {

    /** What another code page, or damaged UTF-8, looks like in Windows-1252. */
    private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{3}|[ÂÃ][^\\p{ASCII}\\p{L}]|\\x{FFFD}");

    /**
     * Reads an address and a label from each row.
     *
     * @param check gives the label as it is to be kept, or throws a {@link BadValueException}
     * @throws Refusal listing every bad row by its line
     */
    public static LabelSheet read(Path file, Network network, BiFunction<Address, String, String> check) {
        Sheet sheet = Sheet.read(file, network);
        int column = sheet.column(Heading.LABEL).orElseGet(() -> onlyOtherColumn(sheet));
        Map<Address, String> labels = new LinkedHashMap<>();
        sheet.readAll(row -> {
            Address address = sheet.address(row);
            if (sheet.header().isEmpty() && row.filled().size() > 2) {
                throw new BadValueException(
                        "The row has more than an address and a label. Add a header that calls one column label.");
            }
            if (sheet.grid().legacy() && GARBLED.matcher(row.cell(column)).find()) {
                throw new BadValueException("The label's letters cannot be read. Save the file as CSV UTF-8.");
            }
            String label = check.apply(address, CsvFile.unguarded(row.cell(column)));
            String earlier = labels.putIfAbsent(address, label);
            if (earlier != null && !earlier.equals(label)) {
                throw new BadValueException("An earlier row calls this address " + earlier + ". Keep one of the two.");
            }
            return label;
        });
        return new LabelSheet(labels, sheet.grid().legacy());
    }

    private static int onlyOtherColumn(Sheet sheet) {
        List<Integer> filled = sheet.otherColumns().stream()
                .filter(column -> sheet.count(column, cell -> !cell.isEmpty()) > 0)
                .toList();
        if (filled.isEmpty() || (filled.size() > 1 && sheet.header().isPresent())) {
            throw sheet.missing(Heading.LABEL);
        }
        return filled.get(0);
    }
}
