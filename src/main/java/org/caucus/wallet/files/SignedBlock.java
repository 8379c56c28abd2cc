package org.caucus.wallet.files;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.light.LightBlock;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * A header with its commit and its validators, as a file carries them.
 *
 * @param signedHeader protobuf's {@code tendermint.types.SignedHeader}
 * @param validators protobuf's {@code tendermint.types.ValidatorSet}
 * @param unbondingSeconds the exporting node's word, which can only shorten the trusting period
 */
public record SignedBlock(
        ByteString signedHeader,
        ByteString validators,
        @Nullable Uint64 unbondingSeconds) {

    /** Refuses unless it is of that chain, and its own validators have signed it. */
    public LightBlock verify(String chainId) {
        LightBlock block = LightBlock.verify(signedHeader, validators);
        if (!block.chainId().equals(chainId)) {
            throw new BadValueException(
                    SafeText.line("The header is of the chain " + block.chainId() + ", not " + chainId + "."));
        }
        return block;
    }
}
