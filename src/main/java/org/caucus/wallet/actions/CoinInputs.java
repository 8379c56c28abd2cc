package org.caucus.wallet.actions;

import java.util.List;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.SafeText;

/** An amount and its token, for the kinds that move native coins. */
final class CoinInputs {

    /** A denomination counts base units, so a draft keeps its worth when the token is given a symbol later. */
    static final Input<Token> TOKEN = new Input<>(
            "token",
            "Token",
            "A symbol, or a denomination for base units",
            Look.Plain.TOKEN,
            (text, form) -> token(text.strip(), form.context()));

    static final Input<Coin> AMOUNT = new Input<Coin>(
                    "amount", "Amount", "Such as 12.5", Look.Plain.TEXT, CoinInputs::amount)
            .required("Enter an amount.");

    private CoinInputs() {}

    /** Reads a number of the token's display units, or an amount such as {@code 5ucau} that names the same token. */
    static Coin read(String text, Token token, Context context) {
        if (!namesItsToken(text)) {
            return Amounts.parse(text, token);
        }
        Coin coin = context.amounts().parse(text);
        if (!coin.denom().equals(token.denom())) {
            throw new BadValueException("The amount must be in " + SafeText.line(token.symbol()) + ".");
        }
        return coin;
    }

    static List<Note> available(Form form) {
        return form.ifValid(TOKEN).map(form.context()::available).stream().toList();
    }

    private static Coin amount(String text, Form form) {
        return form.typed().text(TOKEN).isBlank() && namesItsToken(text)
                ? form.context().amounts().parse(text)
                : read(text, form.get(TOKEN), form.context());
    }

    private static boolean namesItsToken(String amount) {
        return amount.chars().anyMatch(Character::isLetter);
    }

    private static Token token(String text, Context context) {
        return text.isEmpty() ? context.network().feeToken() : context.amounts().unit(text);
    }
}
