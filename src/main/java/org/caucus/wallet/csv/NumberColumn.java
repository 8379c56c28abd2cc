package org.caucus.wallet.csv;

import java.util.Optional;
import java.util.regex.Pattern;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.words.Phrases;

/** The column of amounts or weights, and the checks that a cell of it holds the whole number and the only one. */
record NumberColumn(Sheet sheet, Heading heading, int index) {

    private static final Pattern NUMBER = Pattern.compile(
            "(?:[A-Z]{2,12}\\h)?[-+\\p{Sc}]?\\h?[.,]?[0-9][0-9.,'’\\h]*+(?:[a-zA-Z][\\w/:.+-]*|[\\p{Sc}%])?");
    private static final Pattern NAME_OF_NUMBERS = Pattern.compile(
            "(?i)#|id|no|nr|number|index|row|invoice|ref|year|month|week|days|hours|rate|price|fee|total|usd|eur");

    /** By the header, or in a file that has none by where the numbers are. */
    static Optional<NumberColumn> find(Sheet sheet, Heading heading) {
        Optional<Integer> index =
                sheet.header().isPresent() ? sheet.column(heading) : sheet.fullest(NumberColumn::resemblesNumber);
        return index.map(column -> new NumberColumn(sheet, heading, column));
    }

    static boolean resemblesNumber(String cell) {
        return NUMBER.matcher(cell).matches() && !Row.resemblesHex(cell);
    }

    String cell(Row row) {
        String cell = row.cell(index);
        if (cell.isEmpty()) {
            throw new BadValueException("The " + Phrases.lower(heading) + " is missing.");
        }
        if (couldBeCutAtItsComma(row)) {
            throw new BadValueException(
                    "%s,%s could be one number or two cells. Write it with a decimal point and no comma."
                            .formatted(Phrases.clipped(cell), Phrases.clipped(row.cell(index + 1))));
        }
        if (sheet.header().isEmpty()
                && row.cells().stream().filter(NumberColumn::resemblesNumber).count() > 1) {
            throw new BadValueException(
                    "The row has several numbers. Add a header that calls one column " + Phrases.lower(heading) + ".");
        }
        return cell;
    }

    private boolean couldBeCutAtItsComma(Row row) {
        boolean fits = sheet.grid().separator() == ','
                && row.cell(index).matches("[0-9]+|[0-9]{1,3}([.\\h][0-9]{3})+")
                && resemblesNumber(row.cell(index + 1))
                && !row.cell(index + 1).matches("[0-9]+[./][0-9]+[./][0-9]+|[^0-9].*");
        return fits
                && sheet.header()
                        .filter(header -> expectsNumberAfter(header, row))
                        .isEmpty();
    }

    private boolean expectsNumberAfter(Row header, Row row) {
        return row.cells().size() == header.cells().size()
                && Heading.words(header.cell(index + 1)).stream().anyMatch(NAME_OF_NUMBERS.asMatchPredicate());
    }
}
