package org.caucus.wallet.csv;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column can be for, and the words by which a header says so. */
enum Heading {
    ADDRESS("address addresses addr recipient recipients receiver to wallet account destination payee beneficiary"
            + " member voter adresse empfänger dirección direccion indirizzo endereço"),
    AMOUNT("amount amounts amt value quantity qty sum payment payout betrag montant importe cantidad importo valor"),
    TOKEN("token tokens denom denomination currency asset coin symbol ticker unit units währung devise moneda"),
    WEIGHT("weight weights votes vote power shares gewicht stimmen poids peso"),
    LABEL("label name contact alias nickname bezeichnung nom nombre nome");

    private final Pattern names;

    Heading(String names) {
        this.names = Pattern.compile(names.replace(' ', '|'), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    boolean isNamed(String word) {
        return names.matcher(word).matches();
    }

    /** "Token amount" heads an amount, and "Token address" a token. */
    boolean heads(String cell) {
        List<String> words = words(cell);
        return words.stream().anyMatch(this::isNamed)
                && switch (this) {
                    case ADDRESS ->
                        !TOKEN.heads(cell) && words.stream().noneMatch(word -> word.matches("(?i)from|sender"));
                    case AMOUNT ->
                        words.stream().noneMatch(word -> word.matches("(?i)date|id|address|type|reference|status"));
                    case TOKEN -> !AMOUNT.heads(cell);
                    case WEIGHT, LABEL -> true;
                };
    }

    /** Splits "Amount (CAU)", "amount_cau" and "tokenAmount", and leaves a denomination such as ibc/27A6 whole. */
    static List<String> words(String cell) {
        return Stream.of(cell.split("[\\h\\v_()\\[\\]:,;.*-]+|(?<=[a-z]{2})(?=[A-Z][a-z])"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
