package org.caucus.ui.qr;

import java.util.List;
import java.util.function.Supplier;
import org.caucus.wallet.qr.Picture;

/** A source of live pictures. */
public interface Capture {

    /** Called on the JavaFX thread, where it does only what must be done there. The supplier does the rest elsewhere. */
    Supplier<List<Picture>> take();

    /** All of the user's screens. */
    static Capture ofScreens() {
        return new ScreenCapture();
    }
}
