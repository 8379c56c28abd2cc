package org.caucus.protocol.tba;

import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** The queries that the old account answers in another form, as it names an NFT by other fields. */
@Union
public sealed interface OldAccountQuery {
    record Token() implements OldAccountQuery, AnsweredBy<OldToken> {}

    record KnownTokens(Uint64 skip, Uint64 limit) implements OldAccountQuery, AnsweredBy<List<OldToken>> {}

    record OldToken(String tokenContract, String tokenId) {
        public TokenInfo info() {
            return new TokenInfo(tokenContract, tokenId);
        }
    }
}
