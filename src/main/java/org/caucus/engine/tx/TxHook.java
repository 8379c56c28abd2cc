package org.caucus.engine.tx;

import com.google.protobuf.Any;
import org.caucus.cosmos.Address;
import org.caucus.engine.core.Context;

/** A module's say in every transaction, whatever its messages. Each step refuses by throwing a failure. */
public interface TxHook {

    /** Whether it checks this signer's credential in {@link #before}, in place of the check of a key's signature. */
    default boolean authenticates(Context context, Address signer) {
        return false;
    }

    /** Whether it acts on extension options of this type. A transaction with one that no hook takes is refused. */
    default boolean takesExtension(String typeUrl) {
        return false;
    }

    /**
     * Runs once the fee is taken and the sequences are checked. A refusal keeps the transaction out of the block, at no
     * cost. The context's gas has no limit and is not charged, so a hook that calls a contract must cap it.
     */
    default void before(Context context, TxView tx) {}

    /** One of the transaction's own messages as it is to run, with what an extension option adds to it. */
    default Any amend(TxView tx, int index, Any message) {
        return message;
    }

    /** Runs once all messages have succeeded, with gas as in {@link #before}. A refusal undoes the messages. */
    default void after(Context context, TxView tx) {}
}
