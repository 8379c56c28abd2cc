package org.caucus.protocol.cw;

import java.util.Optional;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** When something ends. It has ended from that very height or time on. */
@Union
public sealed interface Expiration {

    boolean hasPassed(BlockInfo block);

    @Written(Written.Form.AS_VALUE)
    record AtHeight(Uint64 height) implements Expiration {
        @Override
        public boolean hasPassed(BlockInfo block) {
            return Uint64.of(block.height()).reaches(height);
        }
    }

    @Written(Written.Form.AS_VALUE)
    record AtTime(Timestamp time) implements Expiration {
        @Override
        public boolean hasPassed(BlockInfo block) {
            return !block.time().isBefore(time.toInstant());
        }
    }

    record Never() implements Expiration {
        @Override
        public boolean hasPassed(BlockInfo block) {
            return false;
        }
    }

    /** Whichever comes first; nothing if one is a height and the other a time. */
    static Optional<Expiration> earlier(Expiration one, Expiration other) {
        if (one instanceof Never || other instanceof Never) {
            return Optional.of(one instanceof Never ? other : one);
        }
        if (one instanceof AtHeight first && other instanceof AtHeight second) {
            return Optional.of(first.height().isBelow(second.height()) ? one : other);
        }
        if (one instanceof AtTime first && other instanceof AtTime second) {
            return Optional.of(first.time().nanos().compareTo(second.time().nanos()) < 0 ? one : other);
        }
        return Optional.empty();
    }
}
