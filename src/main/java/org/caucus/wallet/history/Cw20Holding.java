package org.caucus.wallet.history;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Token;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/** A contract's own word on what token it is, and on how much of it the account has. */
record Cw20Holding(Token token, BigInteger balance) {

    private static final int MAX_DECIMALS = 255;
    private static final Pattern SYMBOL = Pattern.compile("[\\w.-]{1,20}");

    /** Nothing if the contract does not answer as a token. The symbol is marked, so that it cannot pass for a native one. */
    static Optional<Cw20Holding> ask(Node node, Address contract, Address holder) {
        return node.askIfServed(Question.smart(contract, new Cw20Query.TokenInfo()))
                .filter(facts -> facts.decimals() >= 0 && facts.decimals() <= MAX_DECIMALS)
                .map(facts -> new Token(
                        Deed.denomOf(contract),
                        (SYMBOL.matcher(facts.symbol()).matches() ? facts.symbol() : "tokens") + " (cw20)",
                        facts.decimals()))
                .flatMap(token -> node.askIfServed(Question.smart(contract, new Cw20Query.Balance(holder)))
                        .map(held -> new Cw20Holding(token, held.balance())));
    }
}
