package org.caucus.wallet.risk;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Risk;

/** Finds addresses made to pass for a known one with someone who compares only their two ends. */
final class Lookalikes {

    /** Five bits each: two addresses share so many by chance about once in 300 million pairs. */
    private static final int SHARED_IN_ALL = 6;

    private static final int SHARED_AT_EACH_END = 2;

    /** Each with the words for it. */
    private final Map<Address, String> known = new HashMap<>();

    private final Map<String, List<Address>> byEnds;
    private final Labels labels;

    Lookalikes(Labels labels, List<Situation> accounts) {
        accounts.forEach(
                account -> account.addresses().forEach((address, role) -> known.put(address, role + " " + address)));
        labels.names().keySet().forEach(address -> known.put(address, labels.full(address)));
        this.labels = labels;
        this.byEnds = known.keySet().stream().collect(Collectors.groupingBy(Lookalikes::ends));
    }

    /** Only a name that the user gave clears an address: anyone can make an account with a look-alike among its members. */
    Stream<Risk> in(Agenda agenda) {
        return agenda.all(Deed.Mention.class)
                .map(Deed.Mention::address)
                .filter(address -> labels.of(address).isEmpty())
                .flatMap(stranger -> byEnds.getOrDefault(ends(stranger), List.of()).stream()
                        .filter(original ->
                                !original.equals(stranger) && shared(data(stranger), data(original)) >= SHARED_IN_ALL)
                        .map(original -> Risk.severe(
                                Risk.Code.LOOKALIKE_ADDRESS,
                                stranger + " starts and ends like " + known.get(original)
                                        + ", but is another address.")));
    }

    private static String ends(Address address) {
        String data = data(address);
        return data.substring(0, SHARED_AT_EACH_END) + data.substring(data.length() - SHARED_AT_EACH_END);
    }

    private static String data(Address address) {
        return address.toString().substring(address.prefix().length() + 1);
    }

    private static int shared(String one, String other) {
        return Arrays.mismatch(one.toCharArray(), other.toCharArray())
                + Arrays.mismatch(backwards(one), backwards(other));
    }

    private static char[] backwards(String text) {
        return new StringBuilder(text).reverse().toString().toCharArray();
    }
}
