package org.caucus.engine.sqlite;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;

/**
 * The chain's heights and times.
 *
 * <p>Each transaction gets a block of its own, and an empty block follows every {@link #BLOCK_INTERVAL}. Empty blocks
 * are not stored but counted from the last stored one, so a year's absence costs one write.
 */
public final class Timeline {

    public static final Duration BLOCK_INTERVAL = Duration.ofSeconds(5);

    /** Contracts count nanoseconds in 64 bits, which must leave room for a voting period. */
    private static final Instant END_OF_TIME = Instant.parse("2250-01-01T00:00:00Z");

    private record Head(BlockInfo block, Duration clockOffset) {}

    private final Database database;
    private final Clock clock;

    public Timeline(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Makes the first block, unless there is one. */
    public void start() {
        if (storedHead().isEmpty()) {
            record(new BlockInfo(1, now(Duration.ZERO)), Duration.ZERO);
        }
    }

    public BlockInfo latest() {
        return head().block();
    }

    /** Whether an empty block is due. */
    public boolean isBehind() {
        Head head = head();
        return !caughtUp(head).equals(head.block());
    }

    /** Adds the empty blocks that are due. */
    public BlockInfo catchUp() {
        Head head = head();
        BlockInfo block = caughtUp(head);
        moveHead(block, head.clockOffset());
        return block;
    }

    /** The block that a transaction would get now. Its time never runs backwards, even if the computer's clock does. */
    public BlockInfo next() {
        return next(head());
    }

    public void append(BlockInfo block) {
        record(block, head().clockOffset());
    }

    public BlockInfo advanceClock(Duration by) {
        Head head = head();
        Instant from = next(head).time();
        if (by.isNegative() || by.isZero() || by.compareTo(Duration.between(from, END_OF_TIME)) > 0) {
            throw new BadValueException("The clock moves only forward, and no further than the year 2250.");
        }
        return jumpTo(Duration.between(now(Duration.ZERO), from.plus(by)));
    }

    /** How far the chain's clock has been moved ahead of the computer's. */
    public Duration clockOffset() {
        return head().clockOffset();
    }

    /** Makes a block with the clock at a greater offset. */
    public BlockInfo jumpTo(Duration offset) {
        BlockInfo block = next(new Head(latest(), offset));
        record(block, offset);
        return block;
    }

    public Optional<BlockInfo> at(long height) {
        if (height > latest().height()) {
            return Optional.empty();
        }
        return database.selectOne(
                        "SELECT height, time FROM block WHERE height <= ? ORDER BY height DESC LIMIT 1",
                        Timeline::block,
                        height)
                .map(stored -> emptyBlocksAfter(stored, height - stored.height()));
    }

    private BlockInfo next(Head head) {
        BlockInfo last = caughtUp(head);
        Instant now = now(head.clockOffset());
        return new BlockInfo(
                last.height() + 1, now.isAfter(last.time()) ? now : last.time().plusMillis(1));
    }

    private BlockInfo caughtUp(Head head) {
        long idle =
                Duration.between(head.block().time(), now(head.clockOffset())).toMillis();
        return emptyBlocksAfter(head.block(), Math.max(0, idle / BLOCK_INTERVAL.toMillis()));
    }

    private static BlockInfo emptyBlocksAfter(BlockInfo block, long count) {
        return new BlockInfo(block.height() + count, block.time().plus(BLOCK_INTERVAL.multipliedBy(count)));
    }

    private Instant now(Duration offset) {
        return Instant.ofEpochMilli(clock.millis()).plus(offset);
    }

    private Head head() {
        return storedHead().orElseThrow(database::damaged);
    }

    private Optional<Head> storedHead() {
        return database.selectOne(
                "SELECT height, time, clock_offset FROM head",
                row -> new Head(block(row), Duration.ofMillis(row.getLong("clock_offset"))));
    }

    private void record(BlockInfo block, Duration clockOffset) {
        database.update(
                "INSERT INTO block (height, time) VALUES (?, ?)",
                block.height(),
                block.time().toEpochMilli());
        moveHead(block, clockOffset);
    }

    private void moveHead(BlockInfo block, Duration clockOffset) {
        database.update(
                "INSERT OR REPLACE INTO head (id, height, time, clock_offset) VALUES (1, ?, ?, ?)",
                block.height(),
                block.time().toEpochMilli(),
                clockOffset.toMillis());
    }

    private static BlockInfo block(ResultSet row) throws SQLException {
        return new BlockInfo(row.getLong("height"), Instant.ofEpochMilli(row.getLong("time")));
    }
}
