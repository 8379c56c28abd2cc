package org.caucus.wallet.schema;

import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * Something wrong with a message.
 *
 * @param path such as {@code transfer.coins[0].amount}; empty for the whole message
 */
public record Fault(String path, String complaint) {

    @Override
    public String toString() {
        return path.isEmpty() ? complaint : Phrases.clipped(SafeText.line(path)) + ": " + complaint;
    }
}
