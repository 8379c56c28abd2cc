package org.caucus.wallet.nft;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.ONFT;
import org.caucus.wallet.words.SafeText;

/**
 * What the module stores of a token.
 *
 * @param name safe to show, and perhaps empty
 * @param picture the URI of its preview, or else of its media
 */
public record NftDetails(String id, String name, String owner, boolean transferable, String picture) {
    static NftDetails of(ONFT token) {
        Metadata metadata = token.getMetadata();
        return new NftDetails(
                token.getId(),
                SafeText.line(metadata.getName()),
                token.getOwner(),
                token.getTransferable(),
                metadata.getPreviewUri().isEmpty() ? metadata.getMediaUri() : metadata.getPreviewUri());
    }

    boolean isOwnedBy(Address address) {
        return owner.equals(address.toString());
    }
}
