package org.caucus.wallet.qr;

import com.sparrowwallet.hummingbird.UR;
import java.util.stream.Stream;
import org.caucus.wallet.files.CaucusFile;

/** A file, packed to be shown as an animated code. */
public final class Transfer {

    /** About seven seconds at the usual speed. */
    private static final int COMFORTABLE_PARTS = 40;

    private final CaucusFile file;
    private final UR resource;

    private Transfer(CaucusFile file, UR resource) {
        this.file = file;
        this.resource = resource;
    }

    /** Refuses a file that is too large. */
    public static Transfer of(CaucusFile file) {
        return new Transfer(file, Frames.resourceOf(Payload.of(file)));
    }

    public CaucusFile file() {
        return file;
    }

    public Frames frames(Density density) {
        return new Frames(resource, density.bytes());
    }

    /** The easiest to read that does not take long. */
    public Density suitableDensity() {
        return Stream.of(Density.values())
                .filter(density -> frames(density).parts() <= COMFORTABLE_PARTS)
                .findFirst()
                .orElse(Density.HIGH);
    }
}
