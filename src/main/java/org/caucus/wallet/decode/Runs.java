package org.caucus.wallet.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Cuts a list wherever a property of its items changes. */
final class Runs {

    private Runs() {}

    static <T> List<List<T>> of(List<T> items, Function<T, ?> property) {
        List<List<T>> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= items.size(); end++) {
            if (end == items.size() || !property.apply(items.get(end)).equals(property.apply(items.get(start)))) {
                runs.add(items.subList(start, end));
                start = end;
            }
        }
        return runs;
    }
}
