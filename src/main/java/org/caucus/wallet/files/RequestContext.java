package org.caucus.wallet.files;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.vote.Ballot;
import org.caucus.wallet.decode.Briefing;
import org.caucus.wallet.decode.Lookup;
import org.caucus.wallet.risk.Situation;
import org.jspecify.annotations.Nullable;

/**
 * What the exporting machine says of the chain, so that the signer's can put the bytes into words. Only beside a proposal is it sealed.
 *
 * @param codeIds the stock contracts' codes, by role
 * @param voter the signer's standing in the proposal that it votes on
 * @param proxy what the signer takes as its signature, if it is an abstract account
 * @param ethereumKeys the style of the signer's key, unless that is Cosmos's
 */
public record RequestContext(
        BlockInfo block,
        List<Token> tokens,
        List<Lookup.Contract> contracts,
        List<Briefing.Code> codes,
        Map<String, Uint64> codeIds,
        List<Situation> accounts,
        RequestContext.@Nullable Voter voter,
        @OmittedIfNull @Nullable Proxy proxy,
        @OmittedIfNull @Nullable KeyStyle ethereumKeys) {

    private static final int MAX_DECIMALS = 38;

    public record Voter(@Nullable Uint64 weight, @Nullable Ballot ballot) {}

    public RequestContext {
        Stream<Token> all = Stream.concat(
                tokens.stream(), contracts.stream().flatMap(contract -> Stream.ofNullable(contract.token())));
        if (all.anyMatch(token -> token.decimals() < 0 || token.decimals() > MAX_DECIMALS)) {
            throw new BadValueException("a token has from 0 to " + MAX_DECIMALS + " decimals");
        }
    }
}
