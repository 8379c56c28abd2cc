package org.caucus.wallet.tba;

import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Phrases;

/**
 * What a token-bound account holds, as far as a chain can be asked: cw20 tokens, and cw721 NFTs that the account was never
 * told of, cannot be found.
 *
 * @param staked with validators, or on the way back from them
 */
public record BoundAssets(Coins coins, Coins staked, List<TokenInfo> nfts) {
    public boolean isEmpty() {
        return coins.isEmpty() && staked.isEmpty() && nfts.isEmpty();
    }

    /** "5 CAU, 20 CAU staked and 2 NFTs", or "nothing". */
    public String summary(Amounts amounts) {
        List<String> parts = new ArrayList<>();
        coins.list().forEach(coin -> parts.add(amounts.format(coin)));
        staked.list().forEach(coin -> parts.add(amounts.format(coin) + " staked"));
        if (!nfts.isEmpty()) {
            parts.add(Phrases.count(nfts.size(), "NFT"));
        }
        return parts.isEmpty() ? "nothing" : Phrases.list(parts);
    }
}
