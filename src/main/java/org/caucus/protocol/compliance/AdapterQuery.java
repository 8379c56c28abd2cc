package org.caucus.protocol.compliance;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** What an adapter tells. */
@Union
public sealed interface AdapterQuery {

    record Config() implements AdapterQuery, AnsweredBy<AdapterConfig> {}

    record RecoverSigner(ByteString signature) implements AdapterQuery, AnsweredBy<Address> {}
}
