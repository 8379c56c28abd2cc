package org.caucus.wallet.schema;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.network.Node;

/** The code that is to read a message. */
public sealed interface Addressee {

    record Code(Uint64 id) implements Addressee {}

    /** Whichever code the contract runs now. */
    record Contract(Address address) implements Addressee {}

    default ByteString checksum(Node node) {
        return node.checksum(
                this instanceof Contract contract
                        ? new Uint64(node.contractInfo(contract.address()).getCodeId())
                        : ((Code) this).id());
    }
}
