package org.caucus.protocol.abstractaccount;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What the chain asks of a proxy around each of its account's transactions. */
@Union
public sealed interface ProxySudo {

    /**
     * Is this transaction the account's own?
     *
     * @param txBytes the sign bytes, neither the raw transaction nor a hash
     * @param credBytes the transaction's signature field, unless that is empty
     */
    record BeforeTx(
            List<Packed> msgs,
            ByteString txBytes,
            @OmittedIfNull @Nullable ByteString credBytes,
            boolean simulate) implements ProxySudo {}

    /** May what its messages did stand? */
    record AfterTx(boolean simulate) implements ProxySudo {}

    record Packed(String typeUrl, ByteString value) {}
}
