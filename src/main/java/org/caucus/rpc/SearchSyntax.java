package org.caucus.rpc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caucus.chain.Condition;
import org.caucus.cosmos.BadValueException;

/** CometBFT's query language: conditions such as {@code tx.height>=5}, joined by {@code AND}. */
public final class SearchSyntax {

    private static final int MAX_CONDITIONS = 32;
    private static final Pattern CONDITION = Pattern.compile("\\s*(?<key>[^\\s=<>']+)\\s*(?:EXISTS"
            + "|(?<operator><=|>=|<|>|=|CONTAINS)\\s*(?:'(?<text>[^']*)'|(?<number>[0-9]+(?:\\.[0-9]+)?)))"
            + "\\s*(?<more>AND\\s|$)");

    private SearchSyntax() {}

    public static List<Condition> parse(String query) {
        List<Condition> conditions = new ArrayList<>();
        Matcher matcher = CONDITION.matcher(query);
        while (true) {
            if (!matcher.lookingAt() || conditions.size() == MAX_CONDITIONS) {
                throw new BadValueException("failed to parse query at offset " + matcher.regionStart());
            }
            conditions.add(condition(matcher));
            if (matcher.group("more").isEmpty()) {
                return conditions;
            }
            matcher.region(matcher.end(), query.length());
        }
    }

    public static String print(List<Condition> conditions) {
        return conditions.stream().map(SearchSyntax::print).collect(joining(" AND "));
    }

    private static String print(Condition condition) {
        if (condition.operand().contains("'")) {
            throw new BadValueException("A search cannot have an apostrophe in it.");
        }
        boolean quoted = !condition.key().equals(Condition.HEIGHT);
        return switch (condition.operator()) {
            case EXISTS -> condition.key() + " EXISTS";
            case CONTAINS -> condition.key() + " CONTAINS '" + condition.operand() + "'";
            case EQUALS -> condition.key() + "=" + (quoted ? "'" + condition.operand() + "'" : condition.operand());
            case AT_MOST, AT_LEAST, BELOW, ABOVE ->
                condition.key() + condition.operator().symbol() + condition.operand();
        };
    }

    private static Condition condition(Matcher found) {
        Condition.Operator operator = Arrays.stream(Condition.Operator.values())
                .filter(known -> known.symbol().equals(found.group("operator")))
                .findFirst()
                .orElse(Condition.Operator.EXISTS);
        String number = Objects.requireNonNullElse(found.group("number"), "");
        return new Condition(found.group("key"), operator, Objects.requireNonNullElse(found.group("text"), number));
    }
}
