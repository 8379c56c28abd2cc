package org.caucus.engine.tx;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.tx.SignMode;
import org.caucus.cosmos.proto.tx.SignerInfo;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.engine.core.Failure;

/**
 * A transaction as a {@link TxHook} sees it.
 *
 * @param signatures one for each signer, the fee payer among them
 */
public record TxView(TxBody body, List<TxView.Signature> signatures, boolean simulation) {

    /**
     * One signer's part.
     *
     * @param signBytes what it signs in direct mode
     * @param credential the signature field, which a simulation may leave empty
     */
    public record Signature(Address signer, SignerInfo info, ByteString signBytes, ByteString credential) {

        /** The sign bytes are those of no other mode. */
        public void requireDirect() {
            if (info.getModeInfo().getSingle().getMode() != SignMode.SIGN_MODE_DIRECT) {
                throw new Failure(ErrorCode.NOT_SUPPORTED, "the sandbox verifies only SIGN_MODE_DIRECT");
            }
        }
    }
}
