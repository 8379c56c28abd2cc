package org.caucus.bench;

import java.util.ArrayList;
import java.util.List;

/** The results of one measurement, taken several times. */
final class Samples {

    interface Work {
        void run() throws Exception;
    }

    private final List<Double> values = new ArrayList<>();

    static double millisOf(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    void add(double value) {
        values.add(value);
    }

    /** Adds the milliseconds that the work takes. */
    void time(Work work) throws Exception {
        add(millisOf(work));
    }

    double median() {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
