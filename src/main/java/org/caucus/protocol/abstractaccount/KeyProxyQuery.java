package org.caucus.protocol.abstractaccount;

import com.google.protobuf.ByteString;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** What a key proxy tells. */
@Union
public sealed interface KeyProxyQuery {

    record Pubkey() implements KeyProxyQuery, AnsweredBy<ByteString> {}
}
