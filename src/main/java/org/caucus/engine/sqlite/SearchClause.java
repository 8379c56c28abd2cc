package org.caucus.engine.sqlite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.Condition;
import org.caucus.cosmos.TxHash;

/** The conditions of a search as SQL over the table {@code tx}. Operands only ever travel as parameters. */
final class SearchClause {

    private final List<String> terms = new ArrayList<>();
    private final List<Object> parameters = new ArrayList<>();

    SearchClause(List<Condition> conditions) {
        conditions.forEach(this::add);
    }

    String sql() {
        return String.join(" AND ", terms);
    }

    Object[] parameters(Object... following) {
        return Stream.concat(parameters.stream(), Stream.of(following)).toArray();
    }

    private void add(Condition condition) {
        if (condition.key().equals(Condition.HASH) && condition.operator() == Condition.Operator.EQUALS) {
            terms.add("hash = ?");
            parameters.add(TxHash.parse(condition.operand()).bytes());
        } else if (condition.key().equals(Condition.HEIGHT)) {
            terms.add(test("height", condition));
        } else {
            parameters.add(condition.key());
            terms.add("height IN (SELECT height FROM event WHERE key = ? AND " + test("value", condition) + ")");
        }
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
                "%1$s GLOB '[0-9]*' AND CAST(%1$s AS NUMERIC) %2$s CAST(? AS NUMERIC)"
                        .formatted(column, condition.operator().symbol());
        };
    }
}
