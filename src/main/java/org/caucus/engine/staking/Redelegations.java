package org.caucus.engine.staking;

import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.core.Alarm;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Counter;
import org.caucus.engine.core.Failure;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.cw.StorageKeys;

/** The moves of stake that are younger than the unbonding time, which limit further moves. */
final class Redelegations {

    static final Alarm COMPLETION = new Alarm("staking/redelegation");

    private static final Counter NUMBERS = new Counter(Staking.NAME, Bytes.utf8("redelegation-count"));

    private Redelegations() {}

    static void requireAllowed(Context context, Address delegator, Address source, Address target) {
        if (count(context, key(delegator, source)) > 0) {
            throw new Failure(ErrorCode.TRANSITIVE_REDELEGATION);
        }
        if (count(context, key(delegator, target, source)) >= Staking.MAX_ENTRIES) {
            throw new Failure(ErrorCode.TOO_MANY_REDELEGATIONS);
        }
    }

    static void add(Context context, Address delegator, Address source, Address target, Instant completion) {
        ByteString key = key(delegator, target, source).concat(Bytes.bigEndian(NUMBERS.take(context)));
        entries(context).set(key, Bytes.bigEndian(completion.toEpochMilli()));
        COMPLETION.set(context, completion, key);
    }

    static void complete(Context context, ByteString key) {
        entries(context).delete(key);
    }

    private static long count(Context context, ByteString prefix) {
        return entries(context)
                .prefixed(prefix)
                .scan(KeyRange.ALL, KvStore.Order.ASCENDING)
                .count();
    }

    /** A whole key is the delegator, the target, the source and a number. */
    private static ByteString key(Address... parts) {
        return ByteString.copyFrom(
                Stream.of(parts).map(part -> StorageKeys.prefix(part.bytes())).toList());
    }

    private static KvStore entries(Context context) {
        return context.store(Staking.NAME).prefixed(Bytes.utf8("redelegation/"));
    }
}
