package org.caucus.wallet.compliance;

import java.time.Instant;
import java.util.function.BiFunction;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Labels;

/**
 * Something that an errand asks for.
 *
 * @param name what drafts and the command line call it
 * @param reader is given the text without the space around it; it throws a {@link BadValueException}, and never asks the chain
 */
public record Blank<T>(
        String name, String label, String hint, Blank.Shape shape, BiFunction<String, Blank.Setting, T> reader) {

    public enum Shape {
        TEXT,
        ADDRESS,
        /** One of the chain's issuers, by its address. */
        ISSUER,
        /** One of {@link VerificationKind}, in lower case. */
        KIND
    }

    /**
     * What a text is read against.
     *
     * @param now the time of the latest block
     */
    public record Setting(Network network, Labels labels, Instant now) {}

    public T read(String text, Setting setting) {
        return reader.apply(text.strip(), setting);
    }

    Blank<T> required(String complaint) {
        return new Blank<>(name, label, hint, shape, (text, setting) -> {
            if (text.isEmpty()) {
                throw new BadValueException(complaint);
            }
            return reader.apply(text, setting);
        });
    }
}
