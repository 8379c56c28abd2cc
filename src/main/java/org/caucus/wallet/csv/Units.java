package org.caucus.wallet.csv;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Token;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Phrases;

/**
 * Decides what a row's number counts. The amount's cell, a token column and the amount's heading can each say so, and
 * must agree. A denomination means base units in all three, as it does in {@code 1500000ucau}: the reading that cannot
 * pay a million times too much.
 */
final class Units {

    private static final Pattern FILLER =
            Pattern.compile("(?i)in|of|to|the|pay|send|sent|due|total|net|transfer|tokens?|coins?");
    private static final Pattern DENOMINATION = Pattern.compile("u[a-z]{3,12}|[a-z]+/\\S+");
    private static final Pattern TICKER = Pattern.compile("[A-Z]{3,6}|\\p{Sc}");

    private static final Pattern WORD = Pattern.compile("[a-zA-Z][\\w.]*");
    private static final Pattern OF_TEXT = Pattern.compile(
            "(?i)note|memo|comment|descr|purpose|ref|name|label|recipient|team|dep|role|categ|status|paid|country");

    private final Sheet sheet;
    private final Network network;
    private final Optional<Token> ofHeading;
    private final Optional<Integer> column;

    Units(Sheet sheet, Network network, NumberColumn amounts) {
        this.sheet = sheet;
        this.network = network;
        ofHeading = sheet.header().flatMap(header -> inHeading(header.cell(amounts.index())));
        column = sheet.column(Heading.TOKEN).or(() -> unheadedColumn(amounts.index()));
    }

    /**
     * The token in whose display units the row's number is.
     *
     * @param inCell what stands beside the number in its cell, or empty
     */
    Token of(Row row, String inCell) {
        List<Token> stated = Stream.concat(
                        Stream.of(inCell, column.map(row::cell).orElse(""))
                                .filter(name -> !name.isEmpty())
                                .map(this::named),
                        ofHeading.stream())
                .distinct()
                .toList();
        if (stated.isEmpty()) {
            return feeToken();
        }
        // In "1.5 CAU, ucau" the number has its own unit, and the column only confirms the token.
        boolean oneToken = stated.stream().map(Token::denom).distinct().count() == 1;
        if (stated.size() > 1 && !(oneToken && !inCell.isEmpty())) {
            throw new BadValueException("The amount is said to be in both %s. Keep one."
                    .formatted(Phrases.list(stated.stream().map(Token::symbol).toList())));
        }
        return stated.get(0);
    }

    private Token feeToken() {
        Token fee = network.feeToken();
        for (Row title : sheet.titles()) {
            for (String word : Heading.words(String.join(" ", title.cells()))) {
                if (isKnown(word) && !word.equalsIgnoreCase(fee.symbol())) {
                    throw new BadValueException(
                            "Line %d mentions %s, and this row names no token. Write the token after the amount."
                                    .formatted(title.line(), word));
                }
            }
        }
        return fee;
    }

    private Token named(String name) {
        if (Row.resemblesAddress(name)) {
            throw new BadValueException("The token is a contract's address. A batch pays native tokens only.");
        }
        if (!isToken(name)) {
            throw new BadValueException("This network has no token %s. It has %s.%s"
                    .formatted(
                            Phrases.clipped(name),
                            Phrases.list(
                                    network.tokens().stream().map(Token::symbol).toList()),
                            sheet.column(Heading.TOKEN).isEmpty()
                                    ? " If that is no token, put it in a column headed note."
                                    : ""));
        }
        return network.amounts().unit(name);
    }

    private Optional<Token> inHeading(String heading) {
        List<String> rest = Heading.words(heading).stream()
                .filter(word -> isKnown(word)
                        || !(Heading.AMOUNT.isNamed(word)
                                || FILLER.matcher(word).matches()))
                .toList();
        if (rest.size() > 1 || !rest.stream().allMatch(this::isToken)) {
            throw sheet.headerRefusal(
                    "The heading \"%s\" names no token of this network. Write \"Amount\" or \"Amount (%s)\"."
                            .formatted(
                                    Phrases.clipped(heading), network.feeToken().symbol()));
        }
        return rest.stream().findFirst().map(network.amounts()::unit);
    }

    /** Taking a token for a note would pay in the wrong one, so whatever could be a token is held to be one. */
    private Optional<Integer> unheadedColumn(int amounts) {
        return sheet.single(
                sheet.otherColumns().stream()
                        .filter(candidate -> candidate != amounts && couldBeTokens(candidate, amounts))
                        .toList(),
                Heading.TOKEN);
    }

    private boolean couldBeTokens(int candidate, int amounts) {
        if (sheet.count(candidate, this::isKnown) > 0) {
            return true;
        }
        long tickers = sheet.count(candidate, DENOMINATION.asMatchPredicate().or(TICKER.asMatchPredicate()));
        String heading = sheet.header().map(header -> header.cell(candidate)).orElse("");
        if (heading.isEmpty()) {
            return tickers > 0 || (candidate == amounts + 1 && sheet.count(candidate, WORD.asMatchPredicate()) > 0);
        }
        return tickers > 0
                && tickers == sheet.count(candidate, cell -> !cell.isEmpty())
                && !OF_TEXT.matcher(heading).find();
    }

    private boolean isToken(String name) {
        return isKnown(name) || DENOMINATION.matcher(name).matches();
    }

    private boolean isKnown(String name) {
        return isKnown(name, network);
    }

    static boolean isKnown(String name, Network network) {
        return network.tokens().stream()
                .anyMatch(token ->
                        token.symbol().equalsIgnoreCase(name) || token.denom().equalsIgnoreCase(name));
    }
}
