package org.caucus.wallet.history;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.TxHash;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * A deed with its place in the chain and the names that go with it.
 *
 * @param time absent if the node no longer has the block
 * @param label the user's name for the other party, or empty
 * @param title that of the deed's proposal as its author wrote it, or empty
 * @param vote absent also for a ballot that was changed later
 * @param delivery what became of the packets that an execution sent
 */
public record Entry(
        TxHash hash,
        long height,
        Optional<Instant> time,
        Deed deed,
        Optional<Token> token,
        String label,
        String title,
        Optional<Choice> vote,
        Optional<Delivery> delivery) {

    /** "Sent", "Voted yes", "Executed here, failed on the host". */
    public String action() {
        return Phrases.capitalised(delivery.map(Delivery::heading).orElse(Phrases.words(deed.kind())))
                + vote.map(choice -> " " + Phrases.lower(choice)).orElse("");
    }

    /** "-1,200.5 CAU", or empty. */
    public String amount() {
        return token.map(unit -> (deed.kind().isOutgoing() ? "-" : "+")
                        + SafeText.line(unit.format(deed.change().abs())))
                .orElse("");
    }

    /** Safe to show: the proposal's number and title, and a cw20 token's address, since anyone can copy its symbol. */
    public String subject() {
        return Stream.concat(
                        deed
                                .proposal()
                                .map(id -> ("#" + id + " " + SafeText.line(Phrases.clipped(title))).strip())
                                .stream(),
                        deed.contract().map(contract -> "Token " + contract).stream())
                .collect(joining(". "));
    }

    /** The whole address, after its label if it has one; or empty. */
    public String party() {
        return deed.party()
                .map(address -> label.isEmpty() ? address.toString() : label + " (" + address + ")")
                .orElse("");
    }

    public String when() {
        return time.map(Durations::moment).orElse("Block " + height);
    }

    /** Whether each word of the search is in something that is shown. */
    public boolean matches(String search) {
        String text = String.join(
                        " ", when(), action(), amount(), amount().replace(",", ""), party(), subject(), hash.toString())
                .toLowerCase(Locale.ROOT);
        return Stream.of(search.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(text::contains);
    }
}
