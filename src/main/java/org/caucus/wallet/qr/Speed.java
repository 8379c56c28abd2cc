package org.caucus.wallet.qr;

import java.time.Duration;
import org.caucus.cosmos.BadValueException;

/** How fast the frames follow each other. */
public record Speed(int framesPerSecond) {

    public static final int SLOWEST = 1;
    public static final int FASTEST = 20;

    /** A camera at 30 pictures a second gets several whole looks at each frame. */
    public static final Speed USUAL = new Speed(6);

    public Speed {
        if (framesPerSecond < SLOWEST || framesPerSecond > FASTEST) {
            throw new BadValueException("The speed must be from " + SLOWEST + " to " + FASTEST + " frames a second.");
        }
    }

    public Duration pause() {
        return Duration.ofSeconds(1).dividedBy(framesPerSecond);
    }
}
