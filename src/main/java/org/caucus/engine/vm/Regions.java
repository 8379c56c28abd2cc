package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.core.GasMeter;
import run.endive.runtime.Instance;
import run.endive.runtime.Memory;

/** Moves bytes in and out of a contract. A region is three little-endian words: offset, capacity and length. */
record Regions(Instance instance, GasMeter gas) {

    private static final int WORD = Integer.BYTES;

    private record Region(int offset, long capacity, long length) {}

    /** Reads at most so many bytes. */
    ByteString read(long pointer, int limit) {
        Region region = at(pointer);
        if (region.length() > limit) {
            throw new Trap("Region length too big. Got %d, limit %d".formatted(region.length(), limit));
        }
        charge(region.length());
        return ByteString.copyFrom(instance.memory().readBytes(region.offset(), (int) region.length()));
    }

    /** Nothing for the null pointer. */
    Optional<ByteString> readIfAny(long pointer, int limit) {
        return pointer == 0 ? Optional.empty() : Optional.of(read(pointer, limit));
    }

    long lengthAt(long pointer) {
        return at(pointer).length();
    }

    /** Fills a region that the contract has prepared. */
    void write(long pointer, ByteString bytes) {
        Region region = at(pointer);
        if (bytes.size() > region.capacity()) {
            throw new Trap("Region too small. Got %d, required %d".formatted(region.capacity(), bytes.size()));
        }
        charge(bytes.size());
        instance.memory().write(region.offset(), bytes.toByteArray());
        instance.memory().writeI32((int) pointer + 2 * WORD, bytes.size());
    }

    /** Has the contract allocate a region, fills that, and gives its pointer. */
    long give(ByteString bytes) {
        long pointer = instance.export("allocate").apply(bytes.size())[0];
        write(pointer, bytes);
        return Integer.toUnsignedLong((int) pointer);
    }

    /** Several byte strings in one, each followed by its big-endian length. */
    static ByteString joined(ByteString... parts) {
        return ByteString.copyFrom(Stream.of(parts)
                .map(part -> part.concat(Bytes.bigEndian(part.size()).substring(WORD)))
                .toList());
    }

    static List<ByteString> split(ByteString joined) {
        Deque<ByteString> parts = new ArrayDeque<>();
        int end = joined.size();
        while (end >= WORD) {
            int length =
                    joined.substring(end - WORD, end).asReadOnlyByteBuffer().getInt();
            if (length < 0 || length > end - WORD) {
                throw new Trap("Section length is larger than the data");
            }
            parts.push(joined.substring(end - WORD - length, end - WORD));
            end -= WORD + length;
        }
        return List.copyOf(parts);
    }

    private Region at(long pointer) {
        Memory memory = instance.memory();
        long size = (long) memory.pages() * Memory.PAGE_SIZE;
        long start = Integer.toUnsignedLong((int) pointer);
        if (start == 0 || start + 3 * WORD > size) {
            throw new Trap("Could not dereference the pointer " + start + " to a Region");
        }
        long offset = memory.readU32((int) start);
        long capacity = memory.readU32((int) start + WORD);
        long length = memory.readU32((int) start + 2 * WORD);
        if (offset == 0 || length > capacity || offset + capacity > size) {
            throw new Trap("Region is invalid: offset %d, capacity %d, length %d".formatted(offset, capacity, length));
        }
        return new Region((int) offset, capacity, length);
    }

    private void charge(long bytes) {
        gas.consume(bytes / GasMeter.REGION_BYTES_PER_GAS, "wasm memory");
    }
}
