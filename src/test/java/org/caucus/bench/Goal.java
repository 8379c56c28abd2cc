package org.caucus.bench;

/** What the ratio of a figure to its baseline should be. */
sealed interface Goal {

    boolean isMetBy(double ratio);

    String words();

    record AtMost(double limit) implements Goal {
        @Override
        public boolean isMetBy(double ratio) {
            return ratio <= limit;
        }

        @Override
        public String words() {
            return "at most " + limit;
        }
    }

    record AtLeast(double limit) implements Goal {
        @Override
        public boolean isMetBy(double ratio) {
            return ratio >= limit;
        }

        @Override
        public String words() {
            return "at least " + limit;
        }
    }

    /** The figure only helps to read the others. */
    record None() implements Goal {
        @Override
        public boolean isMetBy(double ratio) {
            return true;
        }

        @Override
        public String words() {
            return "";
        }
    }
}
