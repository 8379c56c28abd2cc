package org.caucus.wallet.home;

import java.time.Duration;
import org.caucus.cosmos.BadValueException;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices.
 *
 * @param lockAfterMinutes how long the keystore stays unlocked while the user does nothing
 * @param sampleKeys whether the sample DAO's public keys are offered in the sandbox
 * @param lastNetwork the one that the window showed last
 */
public record Preferences(
        Theme theme,
        int lockAfterMinutes,
        boolean sampleKeys,
        @Nullable String lastNetwork) {

    public enum Theme {
        LIGHT,
        DARK
    }

    public static final Preferences DEFAULT = new Preferences(Theme.LIGHT, 5, false, null);

    private static final int MINUTES_PER_DAY = 1_440;

    public Preferences {
        if (lockAfterMinutes < 1 || lockAfterMinutes > MINUTES_PER_DAY) {
            throw new BadValueException("The keystore locks after one minute at the least and a day at the most.");
        }
    }

    public static Document<Preferences> in(Home home) {
        return new Document<>(home.preferences(), "caucus-preferences", Preferences.class, DEFAULT);
    }

    public Duration lockAfter() {
        return Duration.ofMinutes(lockAfterMinutes);
    }

    public Preferences withTheme(Theme chosen) {
        return new Preferences(chosen, lockAfterMinutes, sampleKeys, lastNetwork);
    }

    public Preferences withLockAfter(Duration idle) {
        return new Preferences(theme, (int) Math.min(idle.toMinutes(), Integer.MAX_VALUE), sampleKeys, lastNetwork);
    }

    public Preferences withSampleKeys(boolean offered) {
        return new Preferences(theme, lockAfterMinutes, offered, lastNetwork);
    }

    public Preferences withLastNetwork(String name) {
        return new Preferences(theme, lockAfterMinutes, sampleKeys, name);
    }
}
