package org.caucus.ui.review;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.caucus.wallet.review.Effects;

/** Transfers grouped for drawing: each source with the few targets that get the most, and the rest as one. */
record FlowChart(List<FlowChart.Source> sources, int leftOut) {

    private static final int MAX_SOURCES = 4;
    private static final int MAX_TARGETS = 5;

    record Source(String name, List<Target> targets) {}

    /**
     * One end of a stream.
     *
     * @param share of the largest transfer of the same token, from 0 to 1
     */
    record Target(String name, String amount, double share) {}

    static FlowChart of(List<Effects.Transfer> transfers) {
        Map<String, BigInteger> largest = transfers.stream()
                .collect(Collectors.toMap(Effects.Transfer::denom, Effects.Transfer::amount, BigInteger::max));
        Collection<List<Effects.Transfer>> bySource = transfers.stream()
                .collect(Collectors.groupingBy(
                        transfer -> Optional.ofNullable(transfer.from()), LinkedHashMap::new, Collectors.toList()))
                .values();
        return new FlowChart(
                bySource.stream()
                        .limit(MAX_SOURCES)
                        .map(outgoing -> source(outgoing, largest))
                        .toList(),
                bySource.stream().skip(MAX_SOURCES).mapToInt(List::size).sum());
    }

    private static Source source(List<Effects.Transfer> outgoing, Map<String, BigInteger> largest) {
        List<Target> all = outgoing.stream()
                .map(transfer -> new Target(
                        transfer.words().to(),
                        transfer.words().amount(),
                        transfer.amount().doubleValue()
                                / largest.getOrDefault(transfer.denom(), transfer.amount())
                                        .doubleValue()))
                .sorted(Comparator.comparingDouble(Target::share).reversed())
                .toList();
        List<Target> shown = new ArrayList<>(all);
        if (all.size() > MAX_TARGETS) {
            List<Target> rest = all.subList(MAX_TARGETS - 1, all.size());
            shown = new ArrayList<>(all.subList(0, MAX_TARGETS - 1));
            shown.add(new Target(
                    "None of them larger",
                    String.format(Locale.ROOT, "%,d more transfers", rest.size()),
                    Math.min(1, rest.stream().mapToDouble(Target::share).sum())));
        }
        return new Source(outgoing.get(0).words().from(), shown);
    }
}
