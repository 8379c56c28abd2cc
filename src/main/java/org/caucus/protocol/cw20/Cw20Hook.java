package org.caucus.protocol.cw20;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.Union;

/** What a token sends to the contract that it has just paid with {@code send}. */
@Union
public sealed interface Cw20Hook {

    record Receive(Address sender, BigInteger amount, ByteString msg) implements Cw20Hook {}
}
