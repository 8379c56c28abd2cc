package org.caucus.engine.vm;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;

/** Reads and writes the chain's addresses for a contract. Each answer is 0, or the pointer to an error's text. */
record AddressImports(String prefix, Regions regions) {

    private static final int TEXT_BYTES = 256;
    private static final int CANONICAL_BYTES = 64;

    long validate(long text) {
        return attempt(() -> Address.parse(textAt(text)).requirePrefix(prefix));
    }

    long canonicalize(long text, long destination) {
        return attempt(() -> regions.write(
                destination,
                Address.inMessage(textAt(text)).requirePrefix(prefix).bytes()));
    }

    long humanize(long bytes, long destination) {
        return attempt(() -> regions.write(
                destination,
                Bytes.utf8(
                        Address.of(prefix, regions.read(bytes, CANONICAL_BYTES)).toString())));
    }

    private String textAt(long pointer) {
        return regions.read(pointer, TEXT_BYTES).toStringUtf8();
    }

    private long attempt(Runnable work) {
        try {
            work.run();
            return 0;
        } catch (BadValueException e) {
            return regions.give(Bytes.utf8(String.valueOf(e.getMessage())));
        }
    }
}
