package org.caucus.wallet.csv;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.caucus.wallet.network.Network;

/** Finds the columns that could be what is to be paid just as well as the one that is headed so, as an invoice's total. */
record RivalColumns(Sheet sheet, Network network) {

    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(sub)?total[es]?|net|netto|gross|brutto|due|owed|pay|payable|summe|somme|suma|gesamt.*|.+betrag");
    private static final Pattern NOT_MONEY = Pattern.compile("(?i)hours|days|weeks|date|id|no|nr|number|period|terms");
    private static final Pattern QUANTITY = Pattern.compile("(?i)qty|quantity|cantidad");
    private static final Pattern PRICE = Pattern.compile("(?i)price|rate|cost|preis|prix|precio");
    private static final Pattern DATE = Pattern.compile("[0-9]{1,2}\\.[0-9]{1,2}\\.[0-9]{2,4}");
    private static final Pattern NUMBER_AT_AN_END = Pattern.compile("^[0-9.,'’\\h]++|\\h[0-9.,'’\\h]++$");

    /** Refuses the sheet if the column has a rival. Without a header, a second number is refused row by row. */
    void requireNone(NumberColumn amounts) {
        sheet.header().ifPresent(header -> {
            List<String> own = Heading.words(header.cell(amounts.index()));
            sheet.single(
                    sheet.otherColumns().stream()
                            .filter(column -> column == amounts.index()
                                    || isRival(column, Heading.words(header.cell(column)), own))
                            .toList(),
                    Heading.AMOUNT);
        });
    }

    private boolean isRival(int column, List<String> heading, List<String> amountHeading) {
        Predicate<String> number = cell ->
                NumberColumn.resemblesNumber(cell) && !DATE.matcher(cell).matches();
        boolean couldBeOwed = (has(heading, TOTAL) && !has(heading, NOT_MONEY))
                || (has(heading, PRICE) && has(amountHeading, QUANTITY))
                || heading.stream().anyMatch(this::isToken);
        return sheet.count(column, couldBeOwed ? number : number.and(this::carriesToken)) > 0;
    }

    private boolean carriesToken(String number) {
        return isToken(NUMBER_AT_AN_END.matcher(number).replaceAll(""));
    }

    private boolean isToken(String word) {
        return Units.isKnown(word, network);
    }

    private static boolean has(List<String> words, Pattern wanted) {
        return words.stream().anyMatch(wanted.asMatchPredicate());
    }
}
