package org.caucus.protocol.tba;

import com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;

/** What the built-in registry has made of an owner's credentials: the key that signs for the account, if any does. */
public record AccountKey(@Nullable ByteString pubkey) {
    public static final AccountKey NONE = new AccountKey(null);
}
