package org.caucus.engine.notary;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.engine.core.ChainSpec;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.VerificationInput;

/** The data of one notarisation, and the parties to it. */
record Submission(AssetId id, ByteString data, Address sender, Address owner, ByteString salt) {

    static Submission of(ChainSpec chain, MsgNotarise message) {
        Address sender = chain.address("sender", message.getSender());
        Address owner = message.getOwner().isEmpty() ? sender : chain.address("owner", message.getOwner());
        return new Submission(
                AssetId.of(message.getAssetData()), message.getAssetData(), sender, owner, message.getSalt());
    }

    VerificationInput input() {
        return new VerificationInput(data, sender);
    }
}
