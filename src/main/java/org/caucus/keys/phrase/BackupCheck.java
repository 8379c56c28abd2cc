package org.caucus.keys.phrase;

import java.util.List;
import java.util.Random;
import org.caucus.keys.KeyException;

/** Asks for a few words of a new phrase, to see that it was written down. */
public final class BackupCheck {

    private static final int QUESTIONS = 3;

    private final RecoveryPhrase phrase;
    private final List<Integer> positions;

    public BackupCheck(RecoveryPhrase phrase, Random random) {
        this.phrase = phrase;
        this.positions = random.ints(1, phrase.words().size() + 1)
                .distinct()
                .limit(QUESTIONS)
                .sorted()
                .boxed()
                .toList();
    }

    /** The places of the words to ask for, counted from 1. */
    public List<Integer> positions() {
        return positions;
    }

    public void verify(int position, String answer) {
        if (!phrase.words().get(position - 1).equalsIgnoreCase(answer.strip())) {
            throw KeyException.invalid("That is not word " + position + " of the phrase. Check what you wrote down.");
        }
    }
}
