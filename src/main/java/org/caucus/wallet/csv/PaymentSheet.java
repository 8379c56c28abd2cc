package org.caucus.wallet.csv;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Amounts;

/** Reads a batch of payments: an address, an amount and perhaps a token in each row. */
public final class PaymentSheet {

    private static final Pattern UNIT_LAST =
            Pattern.compile("\\+?(?<number>[0-9.,'’\\h]++)(?<unit>[a-zA-Z\\p{Sc}].*|)");
    private static final Pattern UNIT_FIRST =
            Pattern.compile("(?<unit>[a-zA-Z]++(?=\\h)|\\p{Sc})(?<number>[0-9.,'’\\h]++)");
    private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[^,]*,([0-9]{1,2}|[0-9]{4,})(?![0-9.,]).*|0,.*|.*[0-9]\\.[0-9]{3}[.,].*");
    private static final Pattern DECIMAL_POINT = Pattern.compile("[^.]*\\.([0-9]{1,2}|[0-9]{4,})(?![0-9.,]).*|0\\..*");

    private final Sheet sheet;
    private final Network network;
    private final NumberColumn amounts;
    private final Units units;
    private final boolean decimalCommas;
    private final boolean decimalPoints;

    private PaymentSheet(Sheet sheet, Network network) {
        this.sheet = sheet;
        this.network = network;
        amounts = NumberColumn.find(sheet, Heading.AMOUNT)
                .orElseThrow(() -> sheet.header().isPresent()
                        ? sheet.missing(Heading.AMOUNT)
                        : sheet.headerRefusal(
                                "No column holds amounts. Separate the cells by commas, semicolons or tabs."));
        new RivalColumns(sheet, network).requireNone(amounts);
        units = new Units(sheet, network, amounts);
        decimalCommas = sheet.count(amounts.index(), DECIMAL_COMMA.asMatchPredicate()) > 0;
        decimalPoints = sheet.count(amounts.index(), DECIMAL_POINT.asMatchPredicate()) > 0;
    }

    /**
     * All payments, in the file's order.
     *
     * @throws Refusal listing every bad row by its line
     */
    public static Batch read(Path file, Network network) {
        return new PaymentSheet(Sheet.read(file, network), network).batch();
    }

    private Batch batch() {
        List<Payment> payments = sheet.readAll(row -> new Payment(sheet.address(row), amount(row)), this::checkTotal);
        return new Batch(payments, doubtfulAmount());
    }

    /** A spreadsheet that separates cells by commas writes decimal points. Of any other, only its amounts can tell. */
    private Optional<String> doubtfulAmount() {
        List<String> pointed = sheet.cells(amounts.index())
                .map(cell -> numberIn(parts(cell)))
                .filter(number -> number.contains("."))
                .toList();
        boolean couldAllGroup =
                sheet.grid().separator() != ',' && pointed.stream().allMatch(POINT_OR_THOUSANDS.asMatchPredicate());
        return couldAllGroup ? pointed.stream().findFirst() : Optional.empty();
    }

    private void checkTotal(Row row, List<Payment> payments) {
        Coin stated = amount(row);
        Coin sum = new Coin(
                stated.denom(),
                payments.stream()
                        .map(Payment::amount)
                        .filter(coin -> coin.denom().equals(stated.denom()))
                        .map(Coin::amount)
                        .reduce(BigInteger.ZERO, BigInteger::add));
        if (!sum.equals(stated)) {
            throw Sheet.wrongTotal(
                    network.amounts().format(stated), network.amounts().format(sum));
        }
    }

    private Coin amount(Row row) {
        String cell = amounts.cell(row);
        Amounts.refuseExponent(cell);
        Matcher parts = parts(cell);
        String number = numberIn(parts);
        if (pointCouldGroup(number)) {
            throw new BadValueException("%s is ambiguous in this file. Write %s or %s."
                    .formatted(
                            number,
                            number.replace(".", ""),
                            number.endsWith("0") ? number.replaceFirst("\\.?0+$", "") : number + "0"));
        }
        Token token = units.of(row, parts.group("unit"));
        Token shown = network.amounts().token(token.denom());
        if (!shown.equals(token) && token.decimals() == 0 && number.matches("[0-9]*\\.[0-9]+|[0-9]*,[0-9]{1,2}")) {
            throw new BadValueException(
                    "%s counts base units, which have no decimals. If %s %s is meant, write %s for the token."
                            .formatted(token.denom(), number, shown.symbol(), shown.symbol()));
        }
        return Amounts.parse(number, token);
    }

    private static Matcher parts(String cell) {
        return Stream.of(UNIT_LAST, UNIT_FIRST)
                .map(form -> form.matcher(cell))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> new BadValueException("The amount is not a positive number such as 12.5."));
    }

    private static String numberIn(Matcher parts) {
        return parts.group("number").replaceAll("\\h", " ").strip();
    }

    /** Where commas mark decimals, 1.500 is fifteen hundred. Spreadsheets in those places separate by semicolons or tabs. */
    private boolean pointCouldGroup(String number) {
        char separator = sheet.grid().separator();
        boolean suspect = (separator == ';' || separator == '\t') && !decimalPoints && number.endsWith("0");
        return POINT_OR_THOUSANDS.matcher(number).matches() && (decimalCommas || suspect);
    }
}
