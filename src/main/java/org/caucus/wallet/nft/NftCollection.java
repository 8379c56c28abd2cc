package org.caucus.wallet.nft;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.onft.Denom;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** A collection of x/onft. Its symbol and name are safe to show. */
public record NftCollection(String id, String symbol, String name, String creator) {
    static NftCollection of(Denom denom) {
        return new NftCollection(
                denom.getId(),
                SafeText.line(denom.getSymbol()),
                SafeText.line(denom.getName()),
                SafeText.line(denom.getCreator()));
    }

    /** Anyone can take any name, so the id always goes with it. */
    public String title() {
        return name.isBlank() ? SafeText.line(id) : Phrases.clipped(name) + " (" + SafeText.line(id) + ")";
    }

    public boolean isCreatedBy(Address address) {
        return creator.equals(address.toString());
    }
}
