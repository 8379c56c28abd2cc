package org.caucus.engine.sqlite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.caucus.chain.Condition;
import org.caucus.cosmos.TxHash;

/**
 * The conditions of a search as SQL over the table {@code tx}. As in CometBFT 0.38, all conditions on attributes must
 * hold within one and the same event. Operands only ever travel as parameters.
 */
final class SearchClause {

    /** SQLite would read "5ucau" as 5, where CometBFT passes over any value that is not wholly a number. */
    private static final String IS_NUMBER = "%1$s GLOB '[0-9]*' AND %1$s NOT GLOB '*[^0-9.]*'";

    private final List<String> terms = new ArrayList<>();
    private final List<Object> parameters = new ArrayList<>();

    SearchClause(List<Condition> conditions) {
        List<Condition> onEvents = new ArrayList<>();
        for (Condition condition : conditions) {
            if (condition.key().equals(Condition.HASH) && condition.operator() == Condition.Operator.EQUALS) {
                terms.add("hash = ?");
                parameters.add(TxHash.parse(condition.operand()).bytes());
            } else if (condition.key().equals(Condition.HEIGHT)) {
                terms.add(test("height", condition));
            } else {
                onEvents.add(condition);
            }
        }
        if (!onEvents.isEmpty()) {
            terms.add("height IN (SELECT height FROM (" + eventsMeetingAll(onEvents) + "))");
        }
    }

    /** The condition, if the search is for nothing but one value of one attribute. */
    static Optional<Condition> soleValue(List<Condition> conditions) {
        return Optional.of(conditions.get(0))
                .filter(first -> conditions.size() == 1
                        && first.operator() == Condition.Operator.EQUALS
                        && !Set.of(Condition.HASH, Condition.HEIGHT).contains(first.key()));
    }

    String sql() {
        return String.join(" AND ", terms);
    }

    Object[] parameters(Object... following) {
        return Stream.concat(parameters.stream(), Stream.of(following)).toArray();
    }

    private String eventsMeetingAll(List<Condition> conditions) {
        StringJoiner all = new StringJoiner(" INTERSECT ");
        for (Condition condition : conditions) {
            parameters.add(condition.key());
            all.add("SELECT height, position FROM event WHERE key = ? AND " + test("value", condition));
        }
        return all.toString();
    }

    private String test(String column, Condition condition) {
        if (condition.operator() != Condition.Operator.EXISTS) {
            parameters.add(condition.operand());
        }
        return switch (condition.operator()) {
            case EXISTS -> "TRUE";
            case EQUALS -> column + " = ?";
            case CONTAINS -> "instr(" + column + ", ?) > 0";
            case AT_MOST, AT_LEAST, BELOW, ABOVE ->
                (IS_NUMBER + " AND CAST(%1$s AS NUMERIC) %2$s CAST(? AS NUMERIC)")
                        .formatted(column, condition.operator().symbol());
        };
    }
}
