package org.caucus.chain;

/**
 * One term of a search, such as {@code transfer.recipient='caucus1…'}.
 *
 * @param key an event's type and an attribute's key joined by a dot, or {@link #HEIGHT} or {@link #HASH}
 */
public record Condition(String key, Operator operator, String operand) {

    public static final String HEIGHT = "tx.height";
    public static final String HASH = "tx.hash";

    public enum Operator {
        AT_MOST("<="),
        AT_LEAST(">="),
        BELOW("<"),
        ABOVE(">"),
        EQUALS("="),
        CONTAINS("CONTAINS"),
        EXISTS("EXISTS");

        private final String symbol;

        Operator(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }
    }

    public static Condition equal(String key, Object value) {
        return new Condition(key, Operator.EQUALS, value.toString());
    }
}
