package org.caucus.protocol.cw;

import java.time.Duration;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** A length of time in blocks or in seconds: the {@code Duration} of cw-utils. */
@Union
public sealed interface Span {

    Expiration after(BlockInfo block);

    @Written(Written.Form.AS_VALUE)
    record Height(Uint64 blocks) implements Span {
        @Override
        public Expiration after(BlockInfo block) {
            return new Expiration.AtHeight(Uint64.of(block.height()).plus(blocks));
        }
    }

    @Written(Written.Form.AS_VALUE)
    record Time(Uint64 seconds) implements Span {
        @Override
        public Expiration after(BlockInfo block) {
            return new Expiration.AtTime(Timestamp.of(block.time()).plusSeconds(seconds));
        }
    }

    static Span of(Duration duration) {
        return new Time(Uint64.of(duration.toSeconds()));
    }
}
