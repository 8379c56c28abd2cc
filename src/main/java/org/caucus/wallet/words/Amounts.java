package org.caucus.wallet.words;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;

/** Reads and writes amounts in the display units of the tokens that a network is known to have. */
public record Amounts(List<Token> known) {

    private static final int MAX_BITS = 128;
    private static final int MAX_LENGTH = 100;
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([0-9.,]++(?:['’\\h][0-9][0-9.,]*+)*+)\\h*([a-zA-Z].*)?");
    private static final Pattern EXPONENT = Pattern.compile("[0-9.,]+[eE][+-]?[0-9].*");
    private static final Pattern SYMBOL = Pattern.compile("[A-Z]{1,12}");
    private static final Pattern PLAIN = Pattern.compile("[0-9]+([.,][0-9]+)?|[.,][0-9]+");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9][0-9]{0,2},[0-9]{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "(?<whole>[1-9][0-9]{0,2}(?<mark>[.,'’\\h])[0-9]{3}(\\k<mark>[0-9]{3})*)((?!\\k<mark>)[.,](?<fraction>[0-9]+))?");

    public Amounts {
        known = List.copyOf(known);
    }

    public Token token(String denom) {
        return known.stream()
                .filter(token -> token.denom().equals(denom))
                .findFirst()
                .orElseGet(() -> Token.unnamed(denom));
    }

    public String format(Coin coin) {
        return SafeText.line(token(coin.denom()).format(coin.amount()));
    }

    public String format(List<Coin> coins) {
        return coins.isEmpty()
                ? "nothing"
                : Phrases.list(coins.stream().map(this::format).toList());
    }

    /** Reads {@code 1500000ucau} or {@code 1.5CAU}. */
    public Coin parse(String text) {
        refuseExponent(text);
        Matcher parts = NUMBER_AND_UNIT.matcher(text.strip());
        if (!parts.matches() || parts.group(2) == null) {
            Token example = known.get(0);
            throw new BadValueException("Write a number and its token, such as 1.5%s or 1500000%s."
                    .formatted(example.symbol(), example.denom()));
        }
        return parse(parts.group(1), unit(parts.group(2)));
    }

    /** A text that {@link #parse(String)} reads as this very coin: in display units where those are unmistakable. */
    public String typed(Coin coin) {
        Token token = token(coin.denom());
        String text = token.plain(coin.amount()) + token.symbol();
        try {
            return parse(text).equals(coin) ? text : coin.toString();
        } catch (BadValueException ambiguous) {
            return coin.toString();
        }
    }

    /** A spreadsheet that writes 1.2E+07 has dropped digits. */
    public static void refuseExponent(String text) {
        if (EXPONENT.matcher(text.strip()).matches()) {
            throw new BadValueException("Write the number out, without an exponent.");
        }
    }

    /** Reads a number of the token's display units exactly. One that could mean two things is refused. */
    public static Coin parse(String number, Token token) {
        BigDecimal baseUnits =
                decimal(number.strip()).movePointRight(token.decimals()).stripTrailingZeros();
        if (baseUnits.scale() > 0) {
            throw new BadValueException(
                    token.decimals() == 0
                            ? "An amount of " + token.symbol() + " is a whole number."
                            : "The amount is too precise: %s has %d decimal places."
                                    .formatted(token.symbol(), token.decimals()));
        }
        if (baseUnits.signum() == 0) {
            throw new BadValueException("The amount must be more than zero.");
        }
        if (baseUnits.toBigInteger().bitLength() > MAX_BITS) {
            throw new BadValueException("The amount is larger than a contract can hold.");
        }
        return new Coin(token.denom(), baseUnits.toBigInteger());
    }

    private static BigDecimal decimal(String number) {
        if (AMBIGUOUS.matcher(number).matches()) {
            throw new BadValueException("%s is ambiguous. Write %s or %s."
                    .formatted(number, number.replace(",", ""), number.replace(',', '.')));
        }
        if (number.length() > MAX_LENGTH) {
            throw new BadValueException("The amount has too many digits.");
        }
        if (PLAIN.matcher(number).matches()) {
            return new BigDecimal(number.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(number);
        if (!grouped.matches()) {
            throw new BadValueException("The amount is not a number such as 12.5.");
        }
        return new BigDecimal(grouped.group("whole").replace(grouped.group("mark"), "") + "."
                + Objects.toString(grouped.group("fraction"), "0"));
    }

    /** The token of a symbol or a denomination. A denomination is never taken for a symbol that is spelled alike: that would multiply the amount. */
    public Token unit(String name) {
        Optional<Token> byDenom = known.stream()
                .filter(token -> token.denom().equalsIgnoreCase(name))
                .findFirst();
        if (byDenom.isPresent()) {
            return Token.unnamed(byDenom.get().denom());
        }
        List<Token> bySymbol = known.stream()
                .filter(token -> token.symbol().equalsIgnoreCase(name))
                .toList();
        if (bySymbol.size() > 1) {
            throw new BadValueException(
                    "Several tokens are called " + name + ". Give the amount in base units, with its denomination.");
        }
        if (bySymbol.isEmpty() && !Coin.isDenom(name)) {
            throw new BadValueException("The token is neither a known symbol nor a denomination.");
        }
        if (bySymbol.isEmpty() && SYMBOL.matcher(name).matches()) {
            throw new BadValueException("This network has no token %s. It has %s."
                    .formatted(
                            name, Phrases.list(known.stream().map(Token::symbol).toList())));
        }
        return bySymbol.isEmpty() ? Token.unnamed(name) : bySymbol.get(0);
    }
}
