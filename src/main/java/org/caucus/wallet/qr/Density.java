package org.caucus.wallet.qr;

/** How much one frame holds. Denser frames are fewer, and need a sharper camera. */
public enum Density {
    LOW(120),
    MEDIUM(400),
    HIGH(1000);

    private final int bytes;

    Density(int bytes) {
        this.bytes = bytes;
    }

    int bytes() {
        return bytes;
    }
}
