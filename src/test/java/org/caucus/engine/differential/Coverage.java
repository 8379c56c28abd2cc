package org.caucus.engine.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** In how many histories each thing has happened. */
final class Coverage {
    private final Map<String, Set<Long>> seeds = new TreeMap<>();

    synchronized void note(long seed, String what) {
        seeds.computeIfAbsent(what, first -> new HashSet<>()).add(seed);
    }

    /** For each of the lines, at least so many histories had a note that contains it. */
    synchronized void assertReached(int histories, String lines) {
        Map<String, Long> rare = new LinkedHashMap<>();
        for (String text : lines.lines().toList()) {
            long count = seeds.entrySet().stream()
                    .filter(note -> note.getKey().contains(text))
                    .flatMap(note -> note.getValue().stream())
                    .distinct()
                    .count();
            if (count < histories) {
                rare.put(text, count);
            }
        }
        assertThat(rare).as("what fewer than %s histories reached", histories).isEmpty();
    }
}
