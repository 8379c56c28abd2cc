package org.caucus.wallet.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.PublicKey;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.wallet.words.Phrases;

/**
 * Whose signatures a transaction of an abstract account has.
 *
 * @param others the account's other keys
 * @param missing how many of those must still sign
 */
public record Signatories(List<Address> signed, List<Address> others, int missing) {

    public static Signatories of(Proxy proxy, Set<Integer> indexes, Function<PublicKey, Address> addressOf) {
        List<Address> signed = new ArrayList<>();
        List<Address> others = new ArrayList<>();
        List<PublicKey> keys = proxy.keys();
        for (int index = 0; index < keys.size(); index++) {
            (indexes.contains(index) ? signed : others).add(addressOf.apply(keys.get(index)));
        }
        return new Signatories(List.copyOf(signed), List.copyOf(others), Math.max(0, proxy.needed() - signed.size()));
    }

    /** "Signed by chair. 1 more signature is needed, from treasurer or secretary", with no full stop. */
    public String describe(Function<Address, String> name) {
        String done = signed.isEmpty()
                ? "Nobody has signed"
                : "Signed by " + Phrases.list(signed.stream().map(name).toList());
        if (missing == 0) {
            return done;
        }
        List<String> rest = others.stream().map(name).toList();
        String from =
                missing == 1 ? String.join(" or ", rest) : (missing < rest.size() ? "among " : "") + Phrases.list(rest);
        return "%s. %s %s needed, from %s"
                .formatted(
                        done,
                        Phrases.count(missing, signed.isEmpty() ? "signature" : "more signature"),
                        missing == 1 ? "is" : "are",
                        from);
    }
}
